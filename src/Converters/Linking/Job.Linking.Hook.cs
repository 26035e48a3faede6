namespace WnConvert.Converters;

internal sealed partial class Job
{
    partial void Link() => Resource = new Linker(context, To).Link(Resource);
}
