namespace PvcPlan.Agents.Subproblems;

/// <summary>A constant plus multiples of an offer's columns.</summary>
internal readonly record struct Expression(double Constant, (int Column, double Factor)[] Terms)
{
    public static implicit operator Expression(double constant) => new(constant, []);

    public static Expression operator +(Expression left, Expression right) =>
        new(left.Constant + right.Constant, [.. left.Terms, .. right.Terms]);

    public static Expression operator -(Expression left, Expression right) => left + -1 * right;

    public static Expression operator *(double factor, Expression sum) =>
        factor == 0 ? 0 : new Expression(factor * sum.Constant, Array.ConvertAll(sum.Terms, term => (term.Column, factor * term.Factor)));

    /// <summary>Zero where there is no column.</summary>
    public static Expression Of(int? column) => column is { } own ? new Expression(0, [(own, 1)]) : 0;

    public double In(double[] values) => Constant + Terms.Sum(term => term.Factor * values[term.Column]);

    public static Expression Sum(IEnumerable<Expression> parts)
    {
        Expression[] all = [.. parts];
        return new(all.Sum(part => part.Constant), [.. all.SelectMany(part => part.Terms)]);
    }
}
