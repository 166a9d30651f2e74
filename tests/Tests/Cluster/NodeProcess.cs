namespace PvcPlan.Tests.Cluster;

internal static class NodeProcess
{
    /// <summary>Starts <c>pvcplan node</c> with one thread, on a free loopback port.</summary>
    public static CommandProcess Start(string coordinator, params string[] flags) =>
        CommandProcess.Start(Repository.Root, ["node", "--join", coordinator, "--threads", "1", .. flags]);

    /// <summary>Waits for a line of the process that contains the text, and returns the first address in that line.</summary>
    public static async Task<string> AddressAsync(this CommandProcess process, string text)
    {
        await process.SeeAsync(text);
        return NoticeBoard.AddressIn(process.Error.Split('\n').First(line => line.Contains(text, StringComparison.Ordinal)));
    }
}
