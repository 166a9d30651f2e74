using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Windows;

/// <summary>
/// Seeks cheaper states in a window. Each trial frees some units, prices them, dives, rounds the rest, and costs the result.
/// </summary>
internal sealed class WindowCommitment
{
    private const int MostSteps = 20, MostDispatchSteps = 40;
    private const double Precision = 0.1, DispatchPrecision = 0.003, Softer = 3;

    // Deeper dives, and trials that freed fewer units, saved about half as much for their work.
    private const int DeepestDive = 5;
    private const double LeastShareFreed = 0.37;

    // A saving counts from this many times the softness in each period. Less is within the precision of a dispatch.
    private const double LeastSaving = 0.003;

    private readonly CommitmentJob _job;
    private readonly WindowUnits _units;
    private readonly NewtonPrices _newton;
    private readonly Softness _softness;
    private readonly Noise _noise;

    public WindowCommitment(CommitmentJob job, CancellationToken cancel)
    {
        _job = job;
        _units = new(job.Window);
        _newton = new(job.Window.Program, _units, cancel);
        _softness = Softness.Of(job.Window.Softness);
        _noise = new(job.Seed);
    }

    public NewStates Run() => _job.Incumbent is { } incumbent ? Improve(incumbent) : First();

    // Rounding can leave more units on than a store has room for. Only then is it tried again, with noise.
    private NewStates First()
    {
        for (var trial = 0; trial <= _job.Trials; trial++)
        {
            Array.ForEach(_units.All, unit => unit.Free());
            Price();
            new UnitByUnitRounding(_units, _newton, _softness, trial == 0 ? Noise.None : _noise).Run();
            if (double.IsFinite(Dispatch()))
            {
                return new(_newton.Steps, Dispatched(), 0);
            }
        }

        return new(_newton.Steps, null, 0);
    }

    private NewStates Improve(Commitment[] incumbent)
    {
        _units.Fix(incumbent);
        _newton.StartFrom(_job.Window.Prices);
        var before = Dispatch();
        var least = before;
        WindowDispatch? best = null;
        for (var trial = 0; trial < _job.Trials; trial++)
        {
            _units.Fix(best?.Commitments ?? incumbent);
            FreeSome();
            var cutOff = least - LeastSaving * _softness.Choice * _units.Periods;
            var cost = Trial(cutOff);
            if (cost < cutOff)
            {
                least = cost;
                best = Dispatched();
            }
        }

        return new(_newton.Steps, best, before - least);
    }

    // All sectors, or all but those with the largest units; and of their units all, or a random part.
    private void FreeSome()
    {
        var skipped = (int)_noise.Between(0, _units.BySize.Length - 0.5);
        var share = _noise.Among(LeastShareFreed, 1 / LeastShareFreed);
        foreach (var place in _units.BySize.Skip(skipped).SelectMany(sector => sector).Where(_ => _noise.Between(0, 1) < share))
        {
            _units.All[place].Free();
        }
    }

    private double Trial(double cutOff)
    {
        _units.Require([]);
        Price();
        new Dive(_units, _newton, _softness, _noise).Run((int)_noise.Among(1, DeepestDive + 2) - 1, cutOff);
        if (_newton.Value >= cutOff)
        {
            return double.PositiveInfinity;
        }

        new UnitByUnitRounding(_units, _newton, _softness, _noise).Run();
        return _newton.Value < cutOff ? Dispatch() : double.PositiveInfinity;
    }

    private void Price()
    {
        _newton.StartFrom(_job.Window.Prices);
        _newton.Ascend(Softness.Of(Softer * _softness.Choice), MostSteps, Softer * Precision);
        _newton.Ascend(_softness, MostSteps, Precision);
    }

    private WindowDispatch Dispatched() => new(_units.States(), [.. _newton.Prices], _newton.Values());

    private double Dispatch() => _newton.Ascend(_softness, MostDispatchSteps, DispatchPrecision) ? _newton.Value : double.PositiveInfinity;
}
