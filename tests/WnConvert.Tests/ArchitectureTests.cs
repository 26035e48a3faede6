using System.Reflection;
using System.Text.RegularExpressions;
using WnConvert.Validation;

namespace WnConvert.Tests;

public sealed class ArchitectureTests
{
    private static readonly Assembly[] Layers = [typeof(Lexicon).Assembly, typeof(Converter).Assembly, typeof(Validator).Assembly, typeof(WnConvert.Cli.Application).Assembly];

    [Fact]
    public void Dependencies_point_one_way_and_the_model_has_none()
    {
        foreach (var (depth, layer) in Layers.Index())
        {
            Assert.Empty(References(layer).Intersect(Layers[depth..].Select(later => later.GetName().Name)));
        }

        Assert.All(References(Layers[0]), name => Assert.StartsWith("System.", name, StringComparison.Ordinal));
    }

    [Fact]
    public void No_library_touches_the_console_or_the_network() =>
        Assert.Empty(Layers[..^1].SelectMany(References).Intersect(["System.Console", "System.Net.Http", "System.Net.Sockets", "System.Net.Requests", "System.Net.WebClient"]));

    [Fact]
    public void The_command_sees_only_the_public_surface() => Assert.DoesNotContain(
        Layers.SelectMany(layer => layer.GetCustomAttributes<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()), friend => friend.AssemblyName == "wnconvert");

    [Fact]
    public void Only_the_registry_names_a_format()
    {
        var folders = FormatRegistry.Default.Formats.Select(format => format.GetType().Namespace!.Split('.')[^1]).Distinct().ToList();
        Assert.Equal(FormatRegistry.Default.Formats.Length, folders.Count);

        var uses = from file in Directory.GetFiles(Project.File("src"), "*.cs", SearchOption.AllDirectories)
                   let parts = file.Split(Path.DirectorySeparatorChar)
                   where !parts.Contains("obj") && parts[^1] != "FormatRegistry.cs"
                   from folder in folders.Except(parts)
                   where Regex.IsMatch(File.ReadAllText(file), $@"Converters\.{folder}\b|[ (\[]{folder}\.[A-Z]\w*[.(]")
                   select $"{parts[^1]} uses {folder}";

        Assert.Empty(uses.ToList());
    }

    [Fact]
    public void A_library_user_can_add_a_format_and_has_its_losses_counted()
    {
        using var scratch = new Scratch();
        var options = new ConversionOptions { Registry = FormatRegistry.Default.With(new WordListFormat()) };

        var result = Converter.Convert(Project.File("samples/garden.xml"), scratch["garden.words"], options).AssertSuccess();

        Assert.StartsWith("words\nanimal\ncreature\n", scratch.Read("garden.words"), StringComparison.Ordinal);
        Assert.Contains(result.Diagnostics, loss => loss is { Code: "LOSS001", Count: 11, Subject: "Definition has no place in words" });
        Assert.Equal(13, Converter.Read(scratch["garden.words"], options).Resource.Lexicons[0].Entries.Length);
    }

    private static IEnumerable<string?> References(Assembly assembly) => assembly.GetReferencedAssemblies().Select(name => name.Name);

    private sealed class WordListFormat : SingleFileFormat
    {
        public override string Name => "words";

        public override string Description => "a list of words";

        public override ImmutableArray<string> Extensions => [".words"];

        public override FeatureSet Holds(LexicalResource resource, FormatContext context) => FeatureSet.Only();

        protected override bool Recognizes(string head) => head.StartsWith("words\n", StringComparison.Ordinal);

        protected override LexicalResource Read(InputFile file, FormatContext context)
        {
            var words = System.Text.Encoding.UTF8.GetString(file.ReadUtf8(context).Span).Split('\n').Skip(1);
            return new() { Lexicons = [new() { Id = context.LexiconId, Entries = [.. words.Select(word => new LexicalEntry { Id = word, Lemma = new() { WrittenForm = word } })] }] };
        }

        protected override void Write(LexicalResource resource, Stream stream, FormatContext context) =>
            stream.Write(System.Text.Encoding.UTF8.GetBytes(string.Join('\n', resource.Lexicons[0].Entries.Select(entry => entry.Lemma?.WrittenForm).Prepend("words"))));
    }
}
