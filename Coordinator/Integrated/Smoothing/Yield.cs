namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>What one kind of window has lately taken off the gap, for its work. Work is Newton steps times periods.</summary>
internal sealed class Yield(double firstWork)
{
    private const double Memory = 0.7;

    private double _gain, _work;

    public double LastWork { get; private set; } = firstWork;

    /// <summary>Never zero, so that two rates have a ratio.</summary>
    public double Rate => Math.Max(_gain / Math.Max(1, _work), Tolerance.Relative * Tolerance.Relative);

    public void Add(double gain, double work)
    {
        _gain = Memory * _gain + (double.IsFinite(gain) ? gain : 0);
        _work = Memory * _work + work;
        LastWork = work;
    }
}
