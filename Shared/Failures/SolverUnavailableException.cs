namespace PvcPlan;

/// <summary>The solver's native library does not load on this machine.</summary>
public sealed class SolverUnavailableException(string message, Exception? cause = null) : Exception(message, cause);
