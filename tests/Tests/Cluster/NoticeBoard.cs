using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using PvcPlan.Tests.Actors;

namespace PvcPlan.Tests.Cluster;

/// <summary>Collects what a coordinator or a node tells its user.</summary>
internal sealed partial class NoticeBoard
{
    private readonly ConcurrentQueue<string> _notices = new();

    public string Text => string.Join('\n', _notices);

    /// <summary>The first address in a text. Servers under test take any free port, and say which.</summary>
    public static string AddressIn(string text) => Address().Match(text).Value;

    public void Add(string notice) => _notices.Enqueue(notice);

    /// <summary>Waits for a notice that contains the text, after so many others that do, and returns it.</summary>
    public async Task<string> SeeAsync(string text, int after = 0)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(10))
        {
            if (_notices.Where(notice => notice.Contains(text, StringComparison.Ordinal)).ElementAtOrDefault(after) is { } seen)
            {
                return seen;
            }

            Assert.True(waited.Elapsed < ActorSpec.Patience, $"'{text}' is not among the notices:\n{Text}");
        }
    }

    [GeneratedRegex(@"127\.0\.0\.1:\d+")]
    private static partial Regex Address();
}
