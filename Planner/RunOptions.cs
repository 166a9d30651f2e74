using System.Diagnostics;

namespace PvcPlan;

/// <summary>When planning stops, and how the separate method values electricity.</summary>
public record RunOptions
{
    internal const double DefaultGap = 0.0005;
    internal const double DefaultSeconds = 60;

    /// <summary>The proven gap at which to stop, as a fraction from 0 to below 1. The default is 0.0005.</summary>
    public double Gap
    {
        get;
        init => field = value is >= 0 and < 1 ? value : throw new ArgumentOutOfRangeException(nameof(Gap), value, "Not from 0 to below 1.");
    } = DefaultGap;

    /// <summary>After this long the best plan so far is returned. The default is 60 seconds.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value > TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "Not above 0.");
    } = TimeSpan.FromSeconds(DefaultSeconds);

    /// <summary>What a MWh costs a department in the separate method. Null takes each period's grid price.</summary>
    public double? ElectricityPrice
    {
        get;
        init => field = double.IsFinite(value ?? 0)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(ElectricityPrice), value, "Not finite.");
    }

    /// <summary>Lets the command count the time limit from its own start. Null counts from the call.</summary>
    internal Stopwatch? Clock { get; init; }
}
