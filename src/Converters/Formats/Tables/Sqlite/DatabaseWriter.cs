using Microsoft.Data.Sqlite;
using WnConvert.Converters.Formats.Tables.Set;

namespace WnConvert.Converters.Formats.Tables.Sqlite;

/// <summary>Writes the set of tables as a database. Its views show the words that a sheet has beside the ids.</summary>
internal static class DatabaseWriter
{
    public static void Write(LexicalResource resource, Stream stream, FormatContext context)
    {
        using var database = new ScratchDatabase();
        try
        {
            using var connection = database.Connect();
            Fill(connection, resource, context);
        }
        catch (SqliteException failure)
        {
            throw new IOException(
                $"the database could not be made in the folder for temporary files: {failure.Message}",
                failure
            );
        }

        using var file = File.OpenRead(database.Path);
        file.CopyTo(stream);
    }

    private static void Fill(SqliteConnection connection, LexicalResource resource, FormatContext context)
    {
        // The file is thrown away after a failure, so it needs no journal.
        ScratchDatabase.Run(
            connection,
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536; BEGIN"
        );
        bool hasUniqueIds = resource.Lexicons.All(lexicon => lexicon.Extends is null);
        bool hasForeignKeys = false;
        List<OutputTable> tables = [];
        Concurrently.Run(
            () => tables = TableSetWriter.LayOut(resource, showsWords: false, guardsFormulas: false),
            () => hasForeignKeys = hasUniqueIds && !resource.IsRelaxed && SensesLeadToSenses(resource)
        );
        foreach (string statement in DatabaseSchema.CreateTables(hasForeignKeys))
        {
            ScratchDatabase.Run(connection, statement);
        }

        foreach (var table in tables)
        {
            context.Progress($"writing the table {table.Name}");
            new TableInserter(connection, table).InsertAll(context);
        }

        foreach (string statement in DatabaseSchema.CreateIndexesAndViews(hasUniqueIds))
        {
            context.Progress("making indexes");
            ScratchDatabase.Run(connection, statement);
        }

        ScratchDatabase.Run(connection, "COMMIT");
    }

    // WN-LMF also lets a sense's relation lead to a synset, and a foreign key can name only one table.
    private static bool SensesLeadToSenses(LexicalResource resource)
    {
        var synsetIds = resource
            .Lexicons.SelectMany(lexicon => lexicon.Synsets)
            .Select(synset => synset.Id)
            .ToHashSet();
        var senses = resource.Lexicons.SelectMany(lexicon => lexicon.Entries).SelectMany(entry => entry.Senses);
        return !senses.SelectMany(sense => sense.Relations).Any(relation => synsetIds.Contains(relation.Target));
    }
}
