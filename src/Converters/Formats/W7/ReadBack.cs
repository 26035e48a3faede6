using System.IO.Enumeration;

namespace WnConvert.Converters.Formats.W7;

/// <summary>
/// Reads the written cards again, and counts what comes back otherwise. Cards imply much that they do not state, such
/// as which senses a label covers, so an edit to one part of a dictionary can change another.
/// </summary>
internal static class ReadBack
{
    public static void CountChanges(LexicalResource source, ReadOnlySpan<byte> cards, FormatContext context)
    {
        var articles = ArticleParser.Parse(cards, "", CardFaults.Ignored);
        if (articles.Count == 0)
        {
            return;
        }

        var lexicon = new ArticleAssembler(articles, source.Lexicons[0].Id).Build();
        var differences = WordnetDiff.Compare(source, new() { Lexicons = [lexicon] }, MatchBy.Id, context.Cancellation);
        var counted = context.Log.ToImmutableArray().Where(finding => finding.Feature is not null).ToList();
        foreach (var difference in differences)
        {
            var loss = LossFor(difference);
            if (!counted.Exists(finding => Covers(finding, loss)))
            {
                string? id = difference.OldId ?? difference.NewId;
                context.Log.TallyLoss(Codes.ValueLoss, loss, difference.OldPosition, id);
            }
        }
    }

    private static Loss LossFor(Difference difference) =>
        difference.Kind switch
        {
            DifferenceKind.Added => new(difference.Feature, LossEffect.Added, How: "that the cards will add"),
            DifferenceKind.Removed => new(
                difference.Feature,
                LossEffect.LeftOut,
                Which: "that the cards do not give back"
            ),
            _ => new(difference.Feature, LossEffect.Changed, How: "that the cards will change"),
        };

    private static bool Covers(Diagnostic counted, Loss loss)
    {
        // A comparison finds frames at the senses that take them, wherever they are declared.
        string feature = counted.Feature!.EndsWith("/SyntacticBehaviour", StringComparison.Ordinal)
            ? "*/SyntacticBehaviour"
            : counted.Feature;
        bool isSameFeature = FileSystemName.MatchesSimpleExpression(feature, loss.Feature);
        bool isAbsentFromFormat = counted.Code == Codes.Loss.Id;
        return isSameFeature
            && (isAbsentFromFormat || counted.Effect == loss.Effect || counted.Effect == LossEffect.Changed);
    }
}
