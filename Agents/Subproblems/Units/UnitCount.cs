namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// A column for how many of a family's single units are on in a period. Branching on one unit's state only moves the fraction to a
/// like unit; branching on their number does not.
/// </summary>
internal sealed class UnitCount
{
    private readonly int[] _states;
    private readonly int _column;

    public UnitCount(OfferDraft draft, int period, int[] states, int integerGroup)
    {
        _states = states;
        _column = draft.AddColumn(period, 0, 0, states.Length, integerGroup);
        draft.AddRow(period, 0, 0, [(_column, -1), .. states.Select(state => (state, 1.0))]);
    }

    /// <summary>Adds up the states in these values.</summary>
    public void WriteTo(double[] values) => values[_column] = _states.Sum(state => values[state]);
}
