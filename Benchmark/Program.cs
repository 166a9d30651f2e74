namespace PvcPlan.Benchmark;

internal static class Program
{
    private static int Main() => 0;
}
