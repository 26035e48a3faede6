using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Text;

namespace WnConvert.Converters.Formats.StarDict;

/// <summary>
/// Lays out the four files: the articles, their index, the forms that lead to them, and the description.
/// </summary>
internal sealed class DictionaryFiles(OutputSet output, string stem)
{
    public void Write(LexicalResource resource, Headwords headwords, Articles articles, CancellationToken cancellation)
    {
        var words = headwords.All;
        int[] lengths = new int[words.Length];
        void AddArticle(Utf8Buffer text, int place)
        {
            int start = text.Length;
            articles.AddTo(text, words[place]);
            lengths[place] = text.Length - start;
        }

        using (var dictionary = output.Create($"{stem}.dict"))
        {
            ParallelWriter.Write(dictionary, words.Length, AddArticle, cancellation);
        }

        var index = new Utf8Buffer();
        long offset = 0;
        foreach (var (word, length) in words.Zip(lengths))
        {
            AddRecord(index, word.Text, offset, length);
            offset += length;
        }

        var redirects = new Utf8Buffer();
        foreach (var (form, headword) in headwords.Redirects)
        {
            AddRecord(redirects, form, headword.Place);
        }

        Save(".idx", index.Written);
        Save(".syn", redirects.Written);
        Save(
            ".ifo",
            Encoding.UTF8.GetBytes(Describe(resource, words.Length, headwords.Redirects.Length, index.Length))
        );
    }

    private static void AddRecord(Utf8Buffer file, string word, params ReadOnlySpan<long> numbers)
    {
        file.Add(word).Add('\0');
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        foreach (long number in numbers)
        {
            if (number > uint.MaxValue)
            {
                throw Limits.Exceeded(default, "the articles take more than the 4 GiB that StarDict can hold");
            }

            BinaryPrimitives.WriteUInt32BigEndian(bytes, (uint)number);
            file.Add(bytes);
        }
    }

    private static string Describe(LexicalResource resource, int headwords, int redirects, long indexLength)
    {
        var first = resource.Lexicons[0];
        string label = string.IsNullOrWhiteSpace(first.Label) ? first.Id : first.Label;
        string version = first.Version == Lexicon.UnknownVersion ? "" : first.Version;

        // Some programs show the description as HTML, and <br> is the format's line break.
        var notice = resource
            .Lexicons.SelectMany(lexicon => $"{lexicon.License}\n{lexicon.Metadata[MetadataField.Rights]}".Split('\n'))
            .Where(line => !string.IsNullOrWhiteSpace(line))
            .Select(WebUtility.HtmlEncode);
        (string Key, string Value)[] fields =
        [
            ("version", "2.4.2"),
            ("bookname", label.Contains(version, StringComparison.Ordinal) ? label : $"{label} {version}"),
            ("wordcount", headwords.ToString(CultureInfo.InvariantCulture)),
            ("synwordcount", redirects.ToString(CultureInfo.InvariantCulture)),
            ("idxfilesize", indexLength.ToString(CultureInfo.InvariantCulture)),
            ("sametypesequence", "m"),
            ("email", first.Email),
            ("website", first.Url ?? ""),
            ("description", string.Join("<br>", notice)),
        ];
        var lines = fields
            .Where(field => field.Value.Length > 0)
            .Select(field => $"{field.Key}={Wording.Flatten(field.Value)}\n");
        return "StarDict's dict ifo file\n" + string.Concat(lines);
    }

    private void Save(string extension, ReadOnlySpan<byte> content)
    {
        using var stream = output.Create(stem + extension);
        stream.Write(content);
    }
}
