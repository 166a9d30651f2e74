using System.Collections.Concurrent;

namespace PvcPlan.Coordinator.Actors;

internal static class Notices
{
    /// <summary>For causes that recur with every retry. Any thread may call the result.</summary>
    public static Action<string> WithoutRepeats(Action<string> notice)
    {
        var told = new ConcurrentDictionary<string, bool>();
        return text =>
        {
            if (told.TryAdd(text, true))
            {
                notice(text);
            }
        };
    }
}
