namespace PvcPlan.Monolithic.Curves;

/// <summary>How finely the curves are drawn before anything is solved.</summary>
/// <param name="PieceError">The distance of a corner from its curve, as a share of the unit's flow.</param>
/// <param name="SegmentError">What mixing two rates of one segment may gain, as a share of the whole plant's flow.</param>
/// <param name="MostCorners">Shared among all curves and periods, so that a long horizon still fits in memory.</param>
/// <param name="FewestPieces">What each curve may have even beyond that.</param>
internal sealed record FirstOutlines(double PieceError, double SegmentError, int MostCorners, int FewestPieces)
{
    private const int MostPieces = 200;

    /// <summary>For a stretch in which a curve bends one way.</summary>
    public int MostSegmentsInBend { get; init; } = 2;

    public UnitGroup[] For(Plant plant)
    {
        UnitGroup[] groups = [.. plant.Sectors.SelectMany(sector => UnitGroup.Of(sector, plant))];
        var curves = groups.Sum(group => group.Outlines.Count(outline => outline.IsCurved));
        var pieces = Math.Clamp(MostCorners / Math.Max(1, curves), FewestPieces, MostPieces);
        var totals = PlantFlows(groups);
        var surplus = plant.Sectors.SelectMany(sector => sector.Surplus).ToHashSet();
        var paidFor = plant.Sectors.SelectMany(sector => sector.Purchases).Where(purchase => purchase.Price.Values.Any(price => price < 0))
            .Select(purchase => purchase.Commodity).ToHashSet();
        foreach (var (unit, outline) in groups.SelectMany(group => group.Outlines.Distinct().Select(outline => (group.Unit, outline))))
        {
            outline.CutEvenly(PieceError, pieces);
            foreach (var (commodity, curve) in unit.Flows.Select(flow => (flow.Commodity, flow.Curve)))
            {
                SplitKinks(outline, curve, SegmentError * totals[commodity], paidFor.Contains(commodity));
                SplitBends(outline, curve.Smooth, SegmentError * totals[commodity], paidFor.Contains(commodity));

                // Only what a unit makes may be left over, and that amount is linear in a segment's corners if it keeps its sign.
                foreach (var root in surplus.Contains(commodity) ? curve.SignChanges(outline.Low, outline.High) : [])
                {
                    outline.Split(root);
                }
            }
        }

        return groups;
    }

    // A mix of two rates beats the rate between them where net output is convex, or where it is concave and using more pays.
    private void SplitBends(Outline outline, Polynomial curve, double allowed, bool usePays)
    {
        var bend = curve.Derivative.Derivative;
        double[] ends = [outline.Low, .. bend.SignChanges(outline.Low, outline.High), outline.High];
        foreach (var (from, to) in ends.Zip(ends.Skip(1)))
        {
            var chordError = (curve.At(from) + curve.At(to)) / 2 - curve.At((from + to) / 2);
            var gain = usePays ? Math.Abs(chordError) : chordError;
            if (gain > allowed && curve.Degree > 1)
            {
                var segments = (int)Math.Min(MostSegmentsInBend, Math.Ceiling(Math.Sqrt(gain / allowed)));
                Array.ForEach(Outline.EvenKnots(from, to, segments), border => outline.Split(border));
            }
        }
    }

    // The same holds at a kink. A mix gains most from it when it is of the range's two ends.
    private static void SplitKinks(Outline outline, Curve curve, double allowed, bool usePays)
    {
        foreach (var (rate, slopeChange) in curve.Kinks.Where(kink => kink.Rate > outline.Low && kink.Rate < outline.High))
        {
            var chordError = slopeChange * (rate - outline.Low) * (outline.High - rate) / (outline.High - outline.Low);
            if ((usePays ? Math.Abs(chordError) : chordError) > allowed)
            {
                outline.Split(rate);
            }
        }
    }

    private static Dictionary<string, double> PlantFlows(UnitGroup[] groups) =>
        groups.SelectMany(group => group.Unit.Flows.Select((flow, index) =>
                (flow.Commodity, Size: group.Units.Length * group.Outlines.Max(outline => outline.SizeOf(index)))))
            .AggregateBy(flow => flow.Commodity, 0.0, (total, flow) => total + flow.Size).ToDictionary();
}
