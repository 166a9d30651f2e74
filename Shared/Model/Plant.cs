namespace PvcPlan;

/// <summary>A plant over a horizon, with each sector reduced to the blocks that every kind of sector is made of.</summary>
/// <param name="Name">The plant's name, for people.</param>
/// <param name="Currency">The unit of every price and cost.</param>
/// <param name="Hours">The length of each period.</param>
/// <param name="Synthesis">HCl and acetylene to VCM (equations 7 and 8). It belongs to no sector.</param>
/// <param name="Sectors">In the order of the plant file.</param>
public sealed record Plant(string Name, string Currency, ImmutableArray<double> Hours, Conversion Synthesis, ImmutableArray<Sector> Sectors)
{
    public int Periods => Hours.Length;

    /// <summary>Null where the periods have only numbers.</summary>
    public PlantCalendar? Calendar { get; init; }

    /// <summary>The length of the period before the first. Null stands for that of the first.</summary>
    public double? HoursBefore { get; init; }

    /// <summary>Each period's length and, on a calendar, its start on the plant's clock.</summary>
    public ImmutableArray<PlanPeriod> ListPeriods()
    {
        var times = Time.PeriodTimes.Of(this);
        return [.. Hours.Select((hours, period) => new PlanPeriod(hours, times.IsDated ? times.ZonedStart(period) : null))];
    }

    /// <summary>Whether it has a selling price or a market.</summary>
    internal bool Sells =>
        Sectors.Any(sector => sector.Demands.Any(demand => demand.Earns) || sector.Outlets.Any(outlet => outlet.Kind == OutletKind.Sale));

    /// <summary>Whether it has a total over the horizon, a demand charge, or demand that waits.</summary>
    internal bool TiesDistantPeriods => Sectors.Any(sector =>
        sector.Outlets.Any(outlet => double.IsFinite(outlet.MaxTotal))
        || sector.Purchases.Any(purchase => purchase.DemandCharge is not null)
        || sector.Demands.Any(demand => demand.Waits));

    /// <summary>The length of the period before one, which counts from 0.</summary>
    internal double HoursPreceding(int period) => period == 0 ? HoursBefore ?? Hours[0] : Hours[period - 1];

    /// <summary>The hours that a ramp has on its way into a period.</summary>
    internal double HoursOfStep(int period) => (HoursPreceding(period) + Hours[period]) / 2;

    /// <summary>Every commodity that the plant touches, once.</summary>
    internal IEnumerable<string> Commodities() =>
        Sectors.SelectMany(sector => sector.Commodities()).Concat(Synthesis.Flows.Select(flow => flow.Commodity)).Distinct();

    /// <summary>The commodities that two sectors, or a sector and the synthesis, touch: the coupling constraints.</summary>
    public ImmutableArray<string> CouplingCommodities() =>
    [
        .. Sectors.SelectMany(sector => sector.Commodities())
            .Concat(Synthesis.Flows.Select(flow => flow.Commodity))
            .GroupBy(commodity => commodity)
            .Where(touches => touches.Count() > 1)
            .Select(touches => touches.Key),
    ];
}
