namespace PvcPlan.Verification;

/// <summary>Checks decisions against a plant on the true curves. It shares no code with any planning method.</summary>
internal static class Verifier
{
    public static Verdict Verify(Plant plant, Decisions decisions) => throw new NotImplementedException();
}
