namespace PvcPlan;

/// <summary>A file or a setting cannot be used. Carries every mistake that was found.</summary>
public sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(string file, string place, string cause)
        : this([new InputProblem(file, place, cause)])
    {
    }

    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}

/// <summary>One mistake. The file or the place is empty where there is none.</summary>
public sealed record InputProblem(string File, string Place, string Cause)
{
    public override string ToString() => string.Join(": ", new[] { File, Place, Cause }.Where(part => part.Length > 0));
}
