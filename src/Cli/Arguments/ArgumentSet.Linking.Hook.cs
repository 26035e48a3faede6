namespace WnConvert.Cli;

internal sealed partial class ArgumentSet
{
    partial void AddLinking()
    {
        Text("--ili-map", "FILE", "Fill in ILIs from a CILI map (tab or Turtle), or by sense key from a wordnet.", (o, v) => o with { IliMap = v }, "-a");
    }
}
