using System.Globalization;
using PvcPlan.Monolithic.Curves;
using PvcPlan.Monolithic.Model;
using PvcPlan.Solving;

namespace PvcPlan.Monolithic;

/// <summary>Writes the monolithic programme in free MPS format, with every number at full precision.</summary>
internal sealed class MpsFile
{
    private const string Objective = "cost";
    private const int LongestComment = 80;

    // Another solver cannot refine the curves, so they are drawn as finely as a file of moderate size allows.
    private static readonly FirstOutlines Outlines =
        new(PieceError: 1e-7, SegmentError: 1e-5, MostCorners: 8_000, FewestPieces: 16) { MostSegmentsInBend = 6 };

    private readonly TextWriter _writer;
    private readonly LinearProgram _program;
    private readonly MpsNames _names = new();
    private readonly string[] _columns, _rows;

    private MpsFile(TextWriter writer, PlantModel model)
    {
        (_writer, _program) = (writer, model.Program);
        (_columns, _rows) = ([.. model.ColumnLabels.Select(_names.Of)], [.. model.RowLabels.Select(_names.Of)]);
    }

    public static void Write(TextWriter writer, Plant plant)
    {
        var file = new MpsFile(writer, new(plant, Outlines.For(plant), keepsLabels: true));
        file.WriteHead(plant);
        file.WriteRows();
        file.WriteColumns();
        file.WriteRowLimits();
        file.WriteColumnLimits();
        file.Line("ENDATA");
    }

    private void WriteHead(Plant plant)
    {
        Line($"* {Comment(plant.Name)}");
        Line($"* Minimise the cost in {Comment(plant.Currency)}. No valid plan costs less than this programme's optimum.");
        foreach (var (name, spelling) in _names.Respelled)
        {
            Line($"* {spelling} is {Comment(name)}");
        }

        Line($"NAME {_names.Part(plant.Name)} FREE");
    }

    private void WriteRows()
    {
        Line("ROWS");
        Line($" N {Objective}");
        foreach (var (row, name) in _rows.Index())
        {
            var (lower, upper) = (_program.RowLower[row], _program.RowUpper[row]);
            Line($" {(lower == upper ? 'E' : double.IsFinite(lower) ? 'G' : double.IsFinite(upper) ? 'L' : 'N')} {name}");
        }
    }

    private void WriteColumns()
    {
        Line("COLUMNS");
        var entries = Enumerable.Range(0, _rows.Length)
            .SelectMany(row =>
                Enumerable.Range(_program.RowStart[row], _program.RowStart[row + 1] - _program.RowStart[row]), (row, entry) => (row, entry))
            .ToLookup(place => _program.EntryColumn[place.entry]);
        foreach (var kind in Enumerable.Range(0, _columns.Length).GroupBy(column => _program.Whole[column]))
        {
            MarkWhole(kind.Key, "INTORG");
            foreach (var column in kind)
            {
                if (_program.Cost[column] != 0 || !entries.Contains(column))
                {
                    Entry(_columns[column], Objective, _program.Cost[column]);
                }

                foreach (var (row, entry) in entries[column])
                {
                    Entry(_columns[column], _rows[row], _program.EntryValue[entry]);
                }
            }

            MarkWhole(kind.Key, "INTEND");
        }
    }

    private void WriteRowLimits()
    {
        var limits = _rows.Select((name, row) => (Name: name, Lower: _program.RowLower[row], Upper: _program.RowUpper[row])).ToArray();
        Line("RHS");
        foreach (var (name, lower, upper) in limits)
        {
            if ((double.IsFinite(lower) ? lower : upper) is var limit and not 0 && double.IsFinite(limit))
            {
                Entry("limit", name, limit);
            }
        }

        Line("RANGES");
        foreach (var (name, lower, upper) in limits.Where(row => row.Lower < row.Upper && double.IsFinite(row.Upper - row.Lower)))
        {
            Entry("range", name, upper - lower);
        }
    }

    private void WriteColumnLimits()
    {
        Line("BOUNDS");
        foreach (var (column, name) in _columns.Index())
        {
            if (_program.Lower[column] != 0)
            {
                Entry("LO bound", name, _program.Lower[column]);
            }

            if (double.IsFinite(_program.Upper[column]))
            {
                Entry("UP bound", name, _program.Upper[column]);
            }
        }
    }

    private void MarkWhole(bool whole, string marker)
    {
        if (whole)
        {
            Line($" whole 'MARKER' '{marker}'");
        }
    }

    private void Entry(string first, string second, double value) =>
        Line(string.Create(CultureInfo.InvariantCulture, $" {first} {second} {value:R}"));

    private void Line(string text)
    {
        _writer.Write(text);
        _writer.Write('\n');
    }

    // A line break in a name would end the comment, and readers limit the length of a line.
    private static string Comment(string text) =>
        string.Concat(text.EnumerateRunes().Take(LongestComment).Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()));
}
