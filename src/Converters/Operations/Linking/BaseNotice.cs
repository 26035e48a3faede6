namespace WnConvert.Converters.Operations.Linking;

/// <summary>Credits the base in the <c>dc:rights</c> of the lexicon that borrows from it.</summary>
internal static class BaseNotice
{
    public static Lexicon Add(Lexicon lexicon, Lexicon lender, string baseName, BaseOptions options, DiagnosticLog log)
    {
        string? own = lexicon.Metadata[MetadataField.Rights];
        string? rights = lender.Metadata[MetadataField.Rights];
        string? notice = options.NoticeOf(lender);
        if (lender.License.Length == 0 && rights is null && notice is null)
        {
            log.Report(
                Codes.UnknownBaseLicence,
                new(baseName),
                $"the base states no licence, so none could be passed on. {Codes.UnknownBaseLicence.Remedy}",
                lender.Id
            );
        }

        string label = lender.Label.Length > 0 ? lender.Label : lender.Id;
        string name =
            lender.Version.Length == 0 || label.Contains(lender.Version, StringComparison.Ordinal)
                ? label
                : $"{label} {lender.Version}";
        string taken = options.BorrowGlosses ? "Structure and glosses were" : "Structure was";
        string url = lender.Url is null ? "" : $" ({lender.Url})";
        string licence = Says(notice ?? "", lender.License) ? "" : $" Its licence: {lender.License}";
        string credit = $"{taken} taken from {name}{url}.{licence}";
        List<string> parts = own is null ? [] : [own];
        foreach (string? part in (string?[])[credit, notice, rights])
        {
            if (part is not null && !parts.Exists(earlier => Says(earlier, part)))
            {
                parts.Add(part);
            }
        }

        return lexicon with
        {
            Metadata = lexicon.Metadata.With(MetadataField.Rights, string.Join('\n', parts)),
        };
    }

    // Formats break a notice into lines each in their own way.
    private static bool Says(string text, string words) =>
        string.Concat(text.Split()).Contains(string.Concat(words.Split()), StringComparison.Ordinal);
}
