using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>A run of periods as a programme of its own, with the places that its columns and rows have in the whole.</summary>
/// <param name="Program">The window's own columns come first, then any copies of earlier ones.</param>
/// <param name="Columns">The places of all its columns.</param>
/// <param name="Owned">The number of its own columns.</param>
/// <param name="Rows">The places of its rows.</param>
internal sealed record Window(LinearProgram Program, int[] Columns, int Owned, int[] Rows)
{
    // Far above a solver's tolerance, and far below a state.
    private const double MostBreach = 1e-3;

    /// <summary>The programme with its copies of earlier columns at their lower limits.</summary>
    public LinearProgram TakingOverLeast() => Program with { Upper = [.. Program.Upper[..Owned], .. Program.Lower[Owned..]] };

    /// <summary>The window with its copies of earlier columns at these values of the whole.</summary>
    public Window TakingOver(double[] values)
    {
        var copies = OfColumns(values)[Owned..];
        return this with
        {
            Program = Program with { Lower = [.. Program.Lower[..Owned], .. copies], Upper = [.. Program.Upper[..Owned], .. copies] },
        };
    }

    /// <summary>Its share of a basis of the whole.</summary>
    public Basis? Of(Basis? basis) => basis is null ? null : new(OfColumns(basis.Columns), OfRows(basis.Rows));

    /// <summary>Writes its values into those of the whole, unless that breaks a row that was kept before.</summary>
    public void WriteIfFits(double[] own, double[] values, LinearProgram whole)
    {
        var before = OfColumns(values);
        var breaches = Array.ConvertAll(Rows, row => whole.Breach(row, values));
        WriteColumns(own, values);
        if (Rows.Where((row, place) => whole.Breach(row, values) > breaches[place] + MostBreach).Any())
        {
            WriteColumns(before, values);
        }
    }

    public T[] OfColumns<T>(T[] whole) => Array.ConvertAll(Columns, column => whole[column]);

    public T[] OfRows<T>(T[] whole) => Array.ConvertAll(Rows, row => whole[row]);

    public void WriteColumns<T>(T[]? own, T[] whole)
    {
        for (var column = 0; own is not null && column < Owned; column++)
        {
            whole[Columns[column]] = own[column];
        }
    }

    public void WriteRows<T>(T[]? own, T[] whole)
    {
        for (var row = 0; own is not null && row < Rows.Length; row++)
        {
            whole[Rows[row]] = own[row];
        }
    }
}
