namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>What a unit, or a pool, does in each period, in the columns of one offer. A stop counts in the first period off.</summary>
internal sealed record UnitColumns(
    Func<int, Expression> On, Func<int, Expression> Start, Func<int, Expression> Stop, Func<int, Expression> Rate)
{
    /// <summary>On in this period and in the one before.</summary>
    public Expression StaysOn(int period) => On(period) - Start(period);
}
