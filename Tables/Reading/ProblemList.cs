namespace PvcPlan.Tables.Reading;

/// <summary>Gathers mistakes, so that a user can mend them all at once.</summary>
internal sealed class ProblemList
{
    private const int MostReported = 30;

    private readonly List<InputProblem> _problems = [];

    public void Add(InputException refusal) => _problems.AddRange(refusal.Problems);

    public void Try(Action step)
    {
        try
        {
            step();
        }
        catch (InputException refusal)
        {
            Add(refusal);
        }
    }

    public void ThrowIfAny()
    {
        InputProblem[] all = [.. _problems.Distinct()];
        if (all.Length > 0)
        {
            throw new InputException(all.Length <= MostReported
                ? all
                : [.. all[..MostReported], new(all[^1].File, "", $"and {all.Length - MostReported} more mistakes")]);
        }
    }
}
