using System.Drawing;
using SpreadCheetah.Styling;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Workbook;

/// <summary>The fonts, fills and number formats of the workbook.</summary>
internal static class CellStyles
{
    private const string Whole = "#,##0", Decimal = "#,##0.00";
    private const int Navy = 0x08457E, White = 0xFFFFFF, Grey = 0x7A858F, Rust = 0xB34700;

    // The words stand in quotes, and the 0 that shows the number stands outside them.
    private static string PeriodFormat => Quoted(Say($"Period {Quoted("0")}")).Replace(Quoted(""), "", StringComparison.Ordinal);

    public static Style Of(Look look) => look switch
    {
        Look.Title => new() { Font = { Bold = true, Size = 13 } },
        Look.Heading => Heading(HorizontalAlignment.Left),
        Look.FigureHeading => Heading(HorizontalAlignment.Right),
        Look.PeriodHeading => Heading(HorizontalAlignment.Right) with { Format = NumberFormat.Custom(PeriodFormat) },
        Look.DateHeading => Heading(HorizontalAlignment.Right) with { Format = NumberFormat.Custom("yyyy-mm-dd") },
        Look.TimeHeading => Heading(HorizontalAlignment.Right) with { Format = NumberFormat.Custom("yyyy-mm-dd hh:mm") },
        Look.Time => Number("yyyy-mm-dd hh:mm") with { Alignment = new() { Horizontal = HorizontalAlignment.Left } },
        Look.Note => new() { Alignment = { Horizontal = HorizontalAlignment.Right } },
        Look.Strong => new() { Font = { Bold = true } },
        Look.Whole => Number(Whole),
        Look.Decimal => Number(Decimal),
        Look.Percent => Number("0.0%"),
        Look.FinePercent => Number("0.0000%"),
        Look.StrongWhole => Number(Whole, bold: true),
        Look.StrongDecimal => Number(Decimal, bold: true),
        Look.Sparse => Number("0;-0;\"·\""),
        Look.Alert => Number($"{Decimal};-{Decimal};\"·\"", ink: Rust),
        Look.Off => Number(Quoted(Say($"off", "state")), ink: Grey),
        Look.Outage => Number(Quoted(Say($"outage", "state")), fill: 0xD9D9D9),
        Look.Overhaul => Number(Quoted(Say($"overhaul", "state")), fill: 0xF4C7C3),
        Look.LowLoad => Number(Decimal, fill: 0xE8F2FA),
        Look.MiddleLoad => Number(Decimal, fill: 0xC3DDF0),
        Look.FullLoad => Number(Decimal, fill: 0x8FC1E3),
        _ => new(),
    };

    private static string Quoted(string words) => $"\"{words}\"";

    private static Style Heading(HorizontalAlignment side) =>
        new() { Font = { Bold = true, Color = Rgb(White) }, Fill = { Color = Rgb(Navy) }, Alignment = { Horizontal = side } };

    private static Style Number(string format, bool bold = false, int? ink = null, int? fill = null) =>
        new() { Format = NumberFormat.Custom(format), Font = { Bold = bold, Color = Rgb(ink) }, Fill = { Color = Rgb(fill) } };

    private static Color? Rgb(int? rgb) => rgb is { } value ? Color.FromArgb(byte.MaxValue, Color.FromArgb(value)) : null;
}
