using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>One pass over a plant file: its horizon, its size and its mistakes so far.</summary>
internal sealed class Reading(PlantSource source)
{
    private readonly List<InputProblem> _problems = [];
    private long _items;

    /// <summary>Null while the file gives no usable count, in which case no list's length can be judged.</summary>
    public int? Periods { get; set; }

    public ImmutableArray<double> Hours { get; set; } = [double.NaN];

    /// <summary>Null while the periods have a mistake, or are still being read.</summary>
    public PeriodTimes? Times { get; set; }

    /// <summary>
    /// Whether the plant goes on from an earlier one, as it says by the length of the period before. It may then have used up a stock,
    /// or have only short periods left, which in a new plant would be slips.
    /// </summary>
    public bool IsRolled { get; set; }

    /// <summary>Gathers where things stand, if the caller wants to know.</summary>
    public PlantParts? Parts { get; init; }

    /// <summary>The name of the sector that is being read.</summary>
    public string Sector { get; set; } = "";

    public int Mistakes => _problems.Count;

    public void Reject(FieldPath path, string cause)
    {
        _problems.Add(new(source.File, PlaceOf(path), cause));
        if (_problems.Count == PlantLimits.Mistakes)
        {
            throw new InputException([.. _problems, new(source.File, "", $"reading stopped after {PlantLimits.Mistakes} mistakes")]);
        }
    }

    /// <summary>Rejects, and reads no further.</summary>
    public InputException Stop(FieldPath path, string cause) => new([.. _problems, new(source.File, PlaceOf(path), cause)]);

    /// <summary>Counts a list's entries before they are read, so that a plant past the limits takes neither time nor memory.</summary>
    public void Admit(FieldPath list, int entries)
    {
        _items += entries;
        var size = $"with this list the plant has {_items:N0} units, reactors, commodities and sectors";
        if (_items > PlantLimits.Items)
        {
            throw Stop(list, $"{size}; the limit is {PlantLimits.Items:N0}");
        }

        if (_items * Periods > PlantLimits.ItemsTimesPeriods)
        {
            throw Stop(list, $"{size} over {Periods:N0} periods; the limit on their product is {PlantLimits.ItemsTimesPeriods:N0}");
        }
    }

    public void ThrowIfMistaken()
    {
        if (_problems.Count > 0)
        {
            throw new InputException(_problems);
        }
    }

    private string PlaceOf(FieldPath path)
    {
        for (var step = path; step is not null; step = step.Parent)
        {
            if (source.Locate?.Invoke(step.Pointer) is { } place)
            {
                return path.Label.Length == 0 ? place : $"{place}, {path.Label}";
            }
        }

        return path.Label;
    }
}
