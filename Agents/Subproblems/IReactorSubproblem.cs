using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>The reactors' part of a sector's subproblem. Batch counts are by recipe, then by period.</summary>
internal interface IReactorSubproblem
{
    /// <summary>A recipe is a grade as one group of like reactors makes it.</summary>
    int RecipeCount { get; }

    /// <summary>Adds a column for each batch count, fixed where counts are given, and then columns for sums of them.</summary>
    void AddTo(OfferDraft draft, Accounts accounts, int[][]? batches);

    /// <summary>Adds rows that fractions of batches break, and whole ones keep.</summary>
    void AddCuts(OfferDraft draft, LinearColumns columns);

    /// <summary>Adds only those of them that span the whole horizon, and only where they are worth their rows.</summary>
    void AddFinalCuts(OfferDraft draft, LinearColumns columns);

    /// <summary>More such rows, which these values break. They hold in an offer that has those of <see cref="AddCuts"/>.</summary>
    IEnumerable<Cut> CutsBrokenBy(double[] values, LinearColumns columns);

    /// <summary>Writes the whole columns that these counts give, from the first batch column on.</summary>
    void Write(int[][] batches, Span<double> values);

    /// <summary>Raises the stocks' minimums by as much as rounding the batches down could take away.</summary>
    void AddReserves(OfferDraft draft, LinearColumns columns);

    /// <summary>Whole counts near those of a solved dispatch.</summary>
    int[][] Round(Accounts accounts, LinearColumns columns, SolvedDispatch solved, CancellationToken cancel);

    /// <summary>The batches by reactor, grade and period, and those among them that end in a later period.</summary>
    (Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>> Batches, Dictionary<string, IReadOnlyList<string?>> Carried)
        Assign(int[][] batches);

    /// <summary>The reverse of <see cref="Assign"/>.</summary>
    int[][] Count(SectorDecisions decisions);
}
