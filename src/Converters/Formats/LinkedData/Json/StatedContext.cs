using System.Text.Json;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Json;

/// <summary>What an <c>@context</c> of the input says, as far as reading by key needs it.</summary>
internal sealed class StatedContext
{
    /// <summary>Whether it gives the official keys their meaning.</summary>
    public bool HasOfficialKeys { get; private set; }

    /// <summary>Whether it is the context of lossless JSON.</summary>
    public bool IsOurs { get; private set; }

    /// <summary>Whether it names the official context of the draft of WN-LMF 1.5.</summary>
    public bool IsDraft { get; private set; }

    /// <summary>The language of the texts within. It is empty if the context says that they have none.</summary>
    public string? Language { get; private set; }

    public string? Base { get; private set; }

    /// <summary>Its first key other than the language, or the address of an unknown context.</summary>
    public string? OtherContent { get; private set; }

    /// <summary>Reads the value of the key that the cursor is on.</summary>
    public static StatedContext Read(ref JsonCursor json)
    {
        var context = new StatedContext();
        json.Next();
        context.ReadPart(ref json);
        return context;
    }

    private void ReadPart(ref JsonCursor json)
    {
        switch (json.Token)
        {
            case JsonTokenType.StartArray:
                while (json.NextItem())
                {
                    ReadPart(ref json);
                }

                break;
            case JsonTokenType.StartObject:
                while (json.NextKey())
                {
                    ReadTerm(ref json);
                }

                break;
            case JsonTokenType.String when JsonContext.IsOfficial(json.Text()):
                HasOfficialKeys = true;
                IsDraft = json.Text().Contains("context-1.5", StringComparison.Ordinal);
                break;
            default:
                OtherContent ??= json.Text();
                break;
        }
    }

    private void ReadTerm(ref JsonCursor json)
    {
        string key = json.Text();
        string? value = json.Next() == JsonTokenType.String ? json.Text() : null;
        json.Skip();
        if (key == "@language")
        {
            Language = value ?? "";
            return;
        }

        OtherContent ??= key;
        HasOfficialKeys |= key == Properties.SynsetRef.Key;
        IsOurs |= value == Namespaces.Own;
        if (key == "@base")
        {
            Base = value;
        }
    }
}
