using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Units;

/// <summary>The unit that a field is in, and which others can be turned into it.</summary>
internal sealed class Measure
{
    private readonly Field _field;
    private readonly string _currency;
    private readonly UnitOfMeasure? _money;
    private readonly UnitOfMeasure[] _units;

    /// <param name="field">The field.</param>
    /// <param name="currency">The plant's, which may itself be a multiple such as 万元. Null if it is not known.</param>
    /// <param name="units">The field's unit in this place, if not its usual one. Each is taken as it stands.</param>
    public Measure(Field field, string? currency, params string[] units)
    {
        _field = field;
        _currency = string.IsNullOrWhiteSpace(currency) ? Field.Money : currency;
        _money = UnitText.Parse(_currency) is { IsMoney: true } money ? money : null;
        string[] names = units.Length == 0 ? [field.Unit] : units;
        Name = names[0].Replace(Field.Money, _currency);
        _units = [.. names.Select(Parse).OfType<UnitOfMeasure>()];
    }

    public string Name { get; }

    /// <summary>False for a field that has no unit, or whose unit only a plug-in knows.</summary>
    public bool IsKnown => _units.Length > 0;

    public bool IsAmount => _field.IsAmount;

    public UnitOfMeasure Unit => _units[0];

    public string Currency => _currency;

    /// <summary>Reads a unit in which the plant's own currency may stand, whatever it is called.</summary>
    public UnitOfMeasure? Parse(string text)
    {
        // A workbook's heading says "t or MWh per t" where either can be meant.
        if (_units is [var own, ..] && Terms.IsUnit(text, _field.Unit))
        {
            return own;
        }

        return _money is null
            ? UnitText.Parse(text) ?? UnitText.Parse(text.Replace(_currency, $" {Field.Money} ", StringComparison.OrdinalIgnoreCase))
            : UnitText.Parse(text.Replace(Field.Money, _currency, StringComparison.OrdinalIgnoreCase));
    }

    public bool IsForeign(UnitOfMeasure unit) =>
        unit.Currencies is not null && _currency != Field.Money
        && !unit.Currencies.Split(' ').Intersect((_money?.Currencies ?? _currency).Split(' ')).Any();

    /// <summary>Null for a unit of the wrong kind, or for a part of a unit.</summary>
    public Conversion? From(UnitOfMeasure unit) =>
        unit.IsBare ? null : _units.Select(own => Between(unit, own)).FirstOrDefault(conversion => conversion is not null);

    private Conversion? Between(UnitOfMeasure unit, UnitOfMeasure own)
    {
        var factor = unit.Factor / own.Factor;
        return (unit.Dimension - own.Dimension) switch
        {
            { Money: not 0 } or { Mass: not 0 } or { Energy: not 0 } or { Other: not 0 } => null,
            { Time: -1 } when _field.IsAmount =>
                new(Conversion.Rounded(factor * unit.PerHours)) { PerHours = unit.PerHours, IsPerCalendarTime = unit.HasCalendarTime },
            _ when unit.HasCalendarTime => null,
            { Time: 0 } => new(Conversion.Rounded(factor) == 1 ? 1 : factor),
            { Time: -1 } when _field.PerHours is { } hours => new(Conversion.Rounded(factor * hours)),
            { Time: 1 } when own.Dimension == new Dimension(Energy: 1, Time: -1) => new(factor) { IsMetered = true },
            _ => null,
        };
    }
}
