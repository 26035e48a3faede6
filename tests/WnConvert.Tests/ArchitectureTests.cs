using System.Reflection;
using System.Text.RegularExpressions;
using WnConvert.Validation;

namespace WnConvert.Tests;

public sealed class ArchitectureTests
{
    private const string Formats = "WnConvert.Converters.Formats";

    private static readonly Assembly[] Layers =
    [
        typeof(Lexicon).Assembly,
        typeof(Converter).Assembly,
        typeof(Validator).Assembly,
        Assembly.Load("WnConvert.Web"),
        typeof(WnConvert.Cli.Application).Assembly,
    ];

    // The internal types, or whole namespaces, that a built-in format may use, each with the reason.
    private static readonly Dictionary<string, string> AllowedInternals = new()
    {
        ["WnConvert.Model.Diagnostics.Codes"] =
            "A plugin declares codes of its own, and gets a shared one from DiagnosticCode.Find.",
        ["WnConvert.Converters.Consumers"] =
            "These are the limits of programs that read our own formats. A plugin counts its own with Tally.",
        ["WnConvert.Converters.IO.EmbeddedSchemas"] = "A plugin embeds its schemas in its own assembly.",
        ["WnConvert.Converters.Syntax.Rdf"] =
            "These are the RDF formats' own parsers. They lie outside only because ILI maps are Turtle too.",
        ["WnConvert.Converters.Operations.SenseOrders"] =
            "This is a file of the YAML source. It lies outside only because --sense-orders reads it too.",
        ["WnConvert.Converters.Operations.WikidataLinks"] =
            "This is a hint of the YAML source. It lies outside only because the validator checks it too.",
    };

    [Fact]
    public void Dependencies_point_one_way_and_the_model_has_none()
    {
        foreach (var (depth, layer) in Layers.Index())
        {
            Assert.Empty(References(layer).Intersect(Layers[depth..].Select(later => later.GetName().Name)));
        }

        Assert.All(References(Layers[0]), name => Assert.StartsWith("System.", name, StringComparison.Ordinal));
    }

    // The last two layers are the page, which listens on this machine, and the command.
    [Fact]
    public void No_library_touches_the_console_or_the_network() =>
        Assert.Empty(
            Layers[..^2]
                .SelectMany(References)
                .Intersect([
                    "System.Console",
                    "System.Net.Http",
                    "System.Net.Sockets",
                    "System.Net.Requests",
                    "System.Net.WebClient",
                ])
        );

    [Fact]
    public void The_command_the_page_and_the_example_of_a_plugin_see_only_the_public_surface() =>
        Assert.DoesNotContain(
            Layers.SelectMany(layer =>
                layer.GetCustomAttributes<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            ),
            friend => friend.AssemblyName is "wnconvert" or "WnConvert.Web" or "WnConvert.PluginTests"
        );

    [Fact]
    public void Only_the_registry_names_a_format()
    {
        var formats = FormatRegistry.Default.Formats.Select(format => format.GetType().Namespace!).Distinct().ToList();
        List<string> uses = [];
        foreach (string file in SourceFiles().Where(file => Path.GetFileName(file) != "BuiltInFormats.cs"))
        {
            string own = NamespaceOfFolder(file) + ".";
            string text = File.ReadAllText(file);
            if (
                !own.StartsWith(Formats, StringComparison.Ordinal)
                && text.Contains($"using {Formats}.", StringComparison.Ordinal)
            )
            {
                uses.Add($"{Path.GetFileName(file)} uses a family of formats");
            }

            foreach (string format in formats.Where(format => !own.StartsWith(format + ".", StringComparison.Ordinal)))
            {
                if (Regex.IsMatch(text, Regex.Escape(format) + @"\b"))
                {
                    uses.Add($"{Path.GetFileName(file)} uses {format}");
                }
            }
        }

        Assert.Empty(uses);
    }

    [Fact]
    public void A_built_in_format_uses_only_what_a_plugin_can_use()
    {
        static Type OwnerOf(MemberInfo member) => member as Type ?? member.DeclaringType!;
        static bool IsIn(Type type, string name) =>
            $"{type}.".Replace('+', '.').StartsWith($"{name}.", StringComparison.Ordinal);
        static bool IsOfFormat(Type type) => IsIn(type, Formats);
        static string? AllowedAs(MemberInfo member) =>
            AllowedInternals.Keys.FirstOrDefault(name => IsIn(OwnerOf(member), name));

        var internals = Layers[1]
            .GetTypes()
            .Where(IsOfFormat)
            .SelectMany(CompiledCode.UsedBy)
            .Where(member => IsIn(OwnerOf(member), "WnConvert") && !IsOfFormat(OwnerOf(member)))
            .Where(member => !CompiledCode.IsPublic(member))
            .ToList();

        var forbidden = internals.Where(member => AllowedAs(member) is null);
        Assert.Empty(forbidden.Select(member => $"{OwnerOf(member).Name}.{member.Name}").Distinct());
        Assert.Empty(AllowedInternals.Keys.Except(internals.Select(AllowedAs)));
    }

    // A public type keeps the namespace in which it was released.
    [Fact]
    public void An_internal_type_has_the_namespace_of_its_folder()
    {
        foreach (string file in SourceFiles())
        {
            string text = File.ReadAllText(file);
            bool isPublic = Regex.IsMatch(text, "^public ", RegexOptions.Multiline);
            var stated = Regex.Match(text, @"^namespace ([\w.]+);", RegexOptions.Multiline);
            Assert.True(isPublic || !stated.Success || stated.Groups[1].Value == NamespaceOfFolder(file), file);
        }
    }

    [Fact]
    public void No_folder_has_more_files_than_a_reader_can_survey()
    {
        // The parts of one class, such as the catalogue of codes, stand together in a listing and count once.
        var folders = SourceFiles()
            .DistinctBy(file => (Path.GetDirectoryName(file), Path.GetFileName(file).Split('.')[0]))
            .GroupBy(Path.GetDirectoryName);

        Assert.Empty(folders.Where(folder => folder.Count() > 28).Select(folder => folder.Key));
    }

    [Fact]
    public void The_example_of_a_plugin_is_short() =>
        Assert.InRange(File.ReadAllLines(Project.File("tests/WnConvert.PluginTests/GlossaryFormat.cs")).Length, 1, 199);

    private static IEnumerable<string> SourceFiles() =>
        Directory
            .GetFiles(Project.File("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static string NamespaceOfFolder(string file)
    {
        string folder = Path.GetRelativePath(Project.File("src"), Path.GetDirectoryName(file)!);
        return "WnConvert." + folder.Replace(Path.DirectorySeparatorChar, '.');
    }

    private static IEnumerable<string?> References(Assembly assembly) =>
        assembly.GetReferencedAssemblies().Select(name => name.Name);
}
