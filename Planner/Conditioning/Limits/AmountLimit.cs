namespace PvcPlan.Conditioning.Limits;

/// <summary>The most of a linear decision in each period: a purchase, a delivery, an outlet, a conversion, or a grade's batches.</summary>
/// <param name="flows">Its net outputs per unit.</param>
/// <param name="most">Its own limits, which are lowered in place.</param>
internal sealed class AmountLimit(ConversionFlow[] flows, double[] most)
{
    public double[] Most => most;

    /// <summary>What a unit of it costs. Negative where it earns.</summary>
    public Series? Price { get; init; }

    /// <summary>Whether a change penalty or a rule ties it to other decisions.</summary>
    public bool IsTied { get; init; }

    public void AddTo(Dictionary<string, Turnover> turnovers)
    {
        foreach (var (commodity, perUnit) in flows.Where(flow => flow.PerTonne != 0))
        {
            var turnover = turnovers[commodity];
            for (var t = 0; t < most.Length; t++)
            {
                turnover.Add(t, perUnit * most[t], MayDecline(t));
            }
        }
    }

    /// <summary>The most that negative prices can earn.</summary>
    public double Earnings() => Price is null ? 0 : most.Select((amount, t) => Price[t] < 0 ? -Price[t] * amount : 0).Sum();

    /// <summary>True if a limit has at least halved.</summary>
    public bool Tighten(Dictionary<string, Turnover> turnovers, double budget)
    {
        var halved = false;
        foreach (var (commodity, perUnit) in flows.Where(flow => flow.PerTonne != 0))
        {
            var turnover = turnovers[commodity];
            for (var t = 0; t < most.Length; t++)
            {
                var taken = MayDecline(t) ? turnover.Useful(t) : turnover.Room(t);
                var limit = (perUnit < 0 ? turnover.Available(t) : taken) / Math.Abs(perUnit);
                if (Price?[t] > 0)
                {
                    limit = Math.Min(limit, budget / Price[t]);
                }

                halved |= limit < most[t] / 2;
                most[t] = Math.Min(most[t], limit);
            }
        }

        return halved;
    }

    private bool MayDecline(int t) => !IsTied && Price?[t] >= 0;
}
