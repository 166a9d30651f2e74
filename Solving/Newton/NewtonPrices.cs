using System.Runtime.CompilerServices;

namespace PvcPlan.Solving.Newton;

/// <summary>
/// Maximises a smoothed Lagrangian by Newton's method in the prices. Its gradient is the imbalance. Conjugate gradients find each
/// step, preconditioned by the slopes within each period. A step takes time linear in the horizon, and allocates nothing here.
/// </summary>
internal sealed class NewtonPrices
{
    private const int MostGradients = 5, MostBacktracks = 20;
    private const double GradientPrecision = 0.02, LeastShareOfPromise = 1e-3, Backtrack = 3;

    // Times a row's size squared, over the softness. It only keeps a price that nothing answers from running away.
    private const double Damping = 1e-13;

    // As a share of a row's size.
    private const double Balanced = 1e-7;

    // What the sums of a value can lose, as a share of it.
    private const double ValueNoise = 100 * LowerSum.RoundingError;

    private readonly LinearProgram _program;
    private readonly IPricedUnits _units;
    private readonly SkylineMatrix _matrix;
    private readonly double[] _imbalance, _step, _residual, _direction, _response, _trial, _damping;
    private readonly CancellationToken _cancel;
    private bool _hasEstimates;

    /// <param name="program">The linear columns, with the rows in the order of their periods.</param>
    public NewtonPrices(LinearProgram program, IPricedUnits units, CancellationToken cancel)
    {
        _program = program;
        _units = units;
        _cancel = cancel;
        Table = new(program);
        Columns = new(Table);
        var rows = program.RowCount();
        _matrix = new(rows, Table.Pattern().Concat(units.Blocks.SelectMany(block => block.Pattern())));
        Prices = new double[rows];
        _imbalance = new double[rows];
        _step = new double[rows];
        _residual = new double[rows];
        _direction = new double[rows];
        _response = new double[rows];
        _trial = new double[rows];
        _damping = new double[rows];
    }

    public double[] Prices { get; }

    /// <summary>The smoothed Lagrangian at the prices. With every state fixed, and at its maximum, that is the dispatch's cost.</summary>
    public double Value { get; private set; }

    public ColumnTable Table { get; }

    public BarrierColumns Columns { get; }

    public int Steps { get; private set; }

    public void StartFrom(double[] prices)
    {
        prices.CopyTo(Prices, 0);
        _hasEstimates = false;
    }

    /// <summary>Takes steps until one promises little. False if that takes more steps than are allowed.</summary>
    /// <param name="precision">What is little, for each period, as a share of the barrier's weight.</param>
    public bool Ascend(Softness softness, int mostSteps, double precision)
    {
        var enough = precision * softness.Barrier * _units.Blocks[0].Periods;
        Value = Answer(Prices, softness);
        if (!_hasEstimates)
        {
            Columns.ResetEstimates();
            _hasEstimates = true;
        }

        for (var count = 0; count < mostSteps; count++)
        {
            Steps++;
            Factor(softness);
            FindStep();
            var promise = Dot(_imbalance, _step);
            if (!double.IsFinite(promise))
            {
                return false;
            }

            Columns.MoveEstimates(_step);
            Move(softness, promise);
            if (promise < enough || IsBalanced())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The true Lagrangian at the prices. That is a bound however far they are from the best.</summary>
    public double Bound()
    {
        var prices = Duality.Admissible(_program, Prices);
        Array.ForEach(_units.Blocks, block => block.Gather(prices, block.Prices));
        var sum = new LowerSum();
        sum.Add(Duality.Bound(_program, prices));
        sum.Add(_units.Minimum());
        return sum.Value;
    }

    /// <summary>The programme's columns at the last answer.</summary>
    public double[] Values() => Table.Restore([.. Enumerable.Range(0, Table.Count).Select(Columns.ValueOf)]);

    /// <summary>Takes the units' flows at some prices off an imbalance, and returns their part of the Lagrangian.</summary>
    public double AnswerOfUnits(double[] prices, Softness softness, bool onTrueCurves, double[] imbalance)
    {
        _cancel.ThrowIfCancellationRequested();
        foreach (var block in _units.Blocks)
        {
            block.Gather(prices, block.Prices);
        }

        var value = _units.Answer(softness, onTrueCurves);
        foreach (var block in _units.Blocks)
        {
            block.Scatter(block.Flows, -1, imbalance);
        }

        return value;
    }

    /// <summary>Factors the slopes within each period, as of the last answer.</summary>
    public SkylineMatrix Factor(Softness softness)
    {
        Columns.UpdateSlopes(softness.Barrier);
        _matrix.Clear();
        Table.AddProducts(_matrix, Columns.Slopes);
        foreach (var block in _units.Blocks)
        {
            block.AddSlopes(_matrix);
        }

        var damping = Damping / softness.Choice;
        for (var row = 0; row < _damping.Length; row++)
        {
            _damping[row] = damping * Table.RowSizes[row] * Table.RowSizes[row];
            _matrix.Add(row, row, _damping[row]);
        }

        _matrix.Factor();
        return _matrix;
    }

    private double Answer(double[] prices, Softness softness)
    {
        var value = Columns.Answer(prices, softness.Barrier, _imbalance);
        return value + AnswerOfUnits(prices, softness, onTrueCurves: false, _imbalance);
    }

    // Where the states force a flow to a limit, its price has no best value, and every step promises a little more.
    private bool IsBalanced()
    {
        for (var row = 0; row < _imbalance.Length; row++)
        {
            if (Math.Abs(_imbalance[row]) > Balanced * Table.RowSizes[row])
            {
                return false;
            }
        }

        return true;
    }

    private void FindStep()
    {
        if (_units.AreSlopesExact)
        {
            _matrix.Solve(_imbalance, _step);
            return;
        }

        Array.Clear(_step);
        _imbalance.CopyTo(_residual, 0);
        _matrix.Solve(_residual, _direction);
        var size = Dot(_residual, _direction);
        var enough = GradientPrecision * size;
        for (var count = 0; count < MostGradients && size > enough; count++)
        {
            Respond();
            var length = size / Dot(_direction, _response);
            Combine(_step, length, _direction, _step);
            Combine(_residual, -length, _response, _residual);
            _matrix.Solve(_residual, _trial);
            var before = size;
            size = Dot(_residual, _trial);
            Combine(_trial, size / before, _direction, _direction);
        }
    }

    private void Respond()
    {
        for (var row = 0; row < _response.Length; row++)
        {
            _response[row] = _damping[row] * _direction[row];
        }

        Columns.Respond(_direction, _response);
        foreach (var block in _units.Blocks)
        {
            block.Gather(_direction, block.Step);
        }

        _units.Respond();
        foreach (var block in _units.Blocks)
        {
            block.Scatter(block.Response, 1, _response);
        }
    }

    // Shortens the step until it gains some of what it promises. A gain that is lost in the value's last digits is not waited for.
    private void Move(Softness softness, double promise)
    {
        var noise = ValueNoise * Math.Abs(Value);
        var length = 1.0;
        for (var count = 0; ; count++, length /= Backtrack)
        {
            Combine(Prices, length, _step, _trial);
            var value = Answer(_trial, softness);
            if (value >= Value + LeastShareOfPromise * length * promise - noise || count == MostBacktracks)
            {
                _trial.CopyTo(Prices, 0);
                Value = value;
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var row = 0; row < left.Length; row++)
        {
            sum += left[row] * right[row];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Combine(double[] start, double length, double[] direction, double[] result)
    {
        for (var row = 0; row < result.Length; row++)
        {
            result[row] = start[row] + length * direction[row];
        }
    }
}
