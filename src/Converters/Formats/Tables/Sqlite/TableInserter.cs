using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace WnConvert.Converters.Formats.Tables.Sqlite;

/// <summary>
/// Inserts the rows of a table. SQLite works on one core, so that core does nothing else: another spells the next rows.
/// The statements go to the library below Microsoft.Data.Sqlite, whose commands cost more than SQLite itself.
/// </summary>
internal sealed class TableInserter(SqliteConnection connection, OutputTable table)
{
    // Versions of SQLite before 3.32 allow no more in one statement.
    private const int MostValues = 999;
    private const int StatementsPerBatch = 64;
    private const int NoText = -1;

    private readonly sqlite3? _database = connection.Handle;
    private readonly int _width = table.Headers.Length;
    private readonly int _rowsPerStatement = MostValues / table.Headers.Length;

    public void InsertAll(FormatContext context)
    {
        var ready = new Batch();
        var next = new Batch();
        int rowsPerBatch = _rowsPerStatement * StatementsPerBatch;
        for (int first = 0; first < table.RowCount; first += rowsPerBatch)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            int end = Math.Min(table.RowCount, first + rowsPerBatch);
            Concurrently.Run(() => Insert(ready), () => Spell(next, first, end, context.Log));
            (ready, next) = (next, ready);
        }

        Insert(ready);
    }

    private void Spell(Batch batch, int first, int end, DiagnosticLog log)
    {
        batch.Text.Length = 0;
        batch.Cells.Clear();
        for (int row = first; row < end; row++)
        {
            for (int column = 0; column < _width; column++)
            {
                string? cell = table.MendedCellAt(row, column, log);
                int start = batch.Text.Length;
                batch.Text.Add(cell);
                batch.Cells.Add((start, cell is null ? NoText : batch.Text.Length - start));
            }
        }
    }

    private void Insert(Batch batch)
    {
        int rows = batch.Cells.Count / _width;
        int rest = rows % _rowsPerStatement;
        Insert(batch, 0, rows - rest, _rowsPerStatement);
        Insert(batch, rows - rest, rows, rest);
    }

    private void Insert(Batch batch, int first, int end, int rowsAtOnce)
    {
        if (first == end)
        {
            return;
        }

        using var statement = Prepare(rowsAtOnce);
        for (int row = first; row < end; row += rowsAtOnce)
        {
            Check(raw.sqlite3_clear_bindings(statement));
            for (int value = 0; value < rowsAtOnce * _width; value++)
            {
                var (start, length) = batch.Cells[(row * _width) + value];
                if (length != NoText)
                {
                    Check(raw.sqlite3_bind_text(statement, value + 1, batch.Text.Written.Slice(start, length)));
                }
            }

            Check(raw.sqlite3_step(statement));
            Check(raw.sqlite3_reset(statement));
        }
    }

    private sqlite3_stmt Prepare(int rows)
    {
        string row = $"({string.Join(", ", Enumerable.Repeat('?', _width))})";
        string values = string.Join(", ", Enumerable.Repeat(row, rows));
        string sql = $"INSERT INTO {table.Name} ({string.Join(", ", table.Headers)}) VALUES {values}";
        Check(raw.sqlite3_prepare_v2(_database, sql, out var statement));
        return statement;
    }

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, _database);

    /// <summary>Some rows in UTF-8, with the place of each cell in that text.</summary>
    private sealed class Batch
    {
        public Utf8Buffer Text { get; } = new();

        public List<(int Start, int Length)> Cells { get; } = [];
    }
}
