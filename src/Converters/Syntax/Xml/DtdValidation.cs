using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using WnConvert.Converters.IO;
using WnConvert.Converters.Syntax.Xml;

namespace WnConvert.Converters;

/// <summary>Checks a file against a DTD with System.Xml, whatever DTD the file itself names or declares.</summary>
public static partial class DtdValidation
{
    /// <summary>
    /// Reports each violation. The pipeline then drops those on a line that has an error with a code of its own.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <param name="root">The name that its root element must have.</param>
    /// <param name="dtd">The text of the DTD.</param>
    /// <param name="context">The run.</param>
    public static void Run(InputFile file, string root, string dtd, FormatContext context)
    {
        var settings = new XmlReaderSettings
        {
            ValidationType = ValidationType.DTD,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        settings.ValidationEventHandler += (_, violation) =>
        {
            var position = new SourcePosition(
                file.Path,
                violation.Exception.LineNumber,
                violation.Exception.LinePosition
            );
            string message = $"{violation.Message} Mend it to fit the DTD.";
            context.Tolerate(Codes.DtdViolation, position, message, subject: violation.Message);
        };

        // System.Xml knows only the names of XML's fourth edition, and so refuses legal ids.
        // The model's checks cover ids.
        string withoutIds = IdType().Replace(TextDeclaration().Replace(dtd, ""), "CDATA");
        XmlInput.Run(
            file,
            context,
            input => ReadAll(input, withoutIds),
            settings,
            stream => WithOurDoctype(stream, root)
        );
    }

    private static int ReadAll(XmlInput input, string dtd)
    {
        input.ExternalSubset = dtd;
        int nodes = 0;
        while (input.Read())
        {
            nodes++;
        }

        return nodes;
    }

    // Puts a DOCTYPE of ours in the place of the file's own, keeping its entities and every line's number.
    private static PrefixedStream WithOurDoctype(Stream stream, string root)
    {
        // Latin-1 has one character for each byte, so the bytes come back as they were.
        byte[] start = new byte[1 << 20];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        string text = Encoding.Latin1.GetString(start, 0, length);
        var place = XmlText.FindDoctype(text);
        string old = text[place];
        string entities = string.Concat(GeneralEntity().Matches(old).Select(entity => entity.Value));
        string padding = new('\n', old.AsSpan().Count('\n') - entities.AsSpan().Count('\n'));
        string doctype = $"<!DOCTYPE {root} SYSTEM \"dtd\" [{entities}{padding}]>";
        string changed = text[..place.Start] + doctype + text[place.End..];
        return new PrefixedStream(Encoding.Latin1.GetBytes(changed), stream);
    }

    [GeneratedRegex("""<!ENTITY\s+[^%\s]\S*\s+(?:"[^"]*"|'[^']*')\s*>""")]
    private static partial Regex GeneralEntity();

    [GeneratedRegex("""(?<=\s)(?:IDREFS|IDREF|ID)(?=\s+[#"'])""")]
    private static partial Regex IdType();

    [GeneratedRegex("""^\s*<\?xml.*?\?>""")]
    private static partial Regex TextDeclaration();
}
