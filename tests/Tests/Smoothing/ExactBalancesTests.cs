using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Tests.Smoothing;

public sealed class ExactBalancesTests
{
    [Fact]
    public void What_a_full_column_cannot_take_up_goes_to_a_dearer_one()
    {
        // A free supply of up to 1 and a dear one of up to 100 meet a demand of 0.5. On the true curves a unit uses 2 more.
        var program = new LinearProgram(0, [0, 1], [0, 0], [1, 100], [false, false], [0.5], [0.5], [0, 2], [0, 1], [1, 1]);
        var newton = new NewtonPrices(program, new FixedUnit(trueFlow: -2), default);
        var softness = Softness.Of(0.02);
        newton.Ascend(softness, mostSteps: 20, precision: 1e-6);

        var values = ExactBalances.Of(newton, softness);

        Assert.Equal(1, values[0], tolerance: 1e-8);
        Assert.Equal(1.5, values[1], tolerance: 1e-8);
    }

    private sealed class FixedUnit(double trueFlow) : IPricedUnits
    {
        public FlowBlock[] Blocks { get; } = [new(periods: 1, rows: [0], pairs: [])];

        public bool AreSlopesExact => true;

        public double Answer(Softness softness, bool onTrueCurves)
        {
            Blocks[0].Flows[0] = onTrueCurves ? trueFlow : 0;
            return 0;
        }

        public void Respond() => throw new NotSupportedException();

        public double Minimum() => throw new NotSupportedException();
    }
}
