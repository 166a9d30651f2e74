using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;
using static PvcPlan.Tables.Workbooks.NamedSeries;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Turns the rows of one series on the sheet Bands or By date into its JSON.</summary>
/// <param name="entry">The rows.</param>
/// <param name="unit">That of their values.</param>
/// <param name="numbers">Settles the decimal mark.</param>
/// <param name="document">Is told where the values stand.</param>
internal sealed class NamedRows(NamedEntry entry, CellUnit unit, NumberReader numbers, PlantDocument document)
{
    /// <param name="form">An empty object that is already part of the document.</param>
    public void FillBands(JsonObject form)
    {
        var bands = new JsonArray();
        Set(form, BandSeries.Bands.Key, bands, entry.Name);
        foreach (var row in entry.Rows)
        {
            (Field Field, Cell Cell)[] lists =
                [.. Lists.Select(list => (list.Field, Cell: entry.Sheet.Under(list.Heading, row))).Where(list => !list.Cell.IsEmpty)];
            if (lists is [var (only, hours)] && only == BandSeries.Hours && HourBands.IsOtherHours(hours.Text))
            {
                SetValue(form, BandSeries.Otherwise.Key, row);
                continue;
            }

            var band = new JsonObject();
            bands.Add((JsonNode)band);
            SetValue(band, BandSeries.Value.Key, row);
            foreach (var (field, cell) in lists)
            {
                if (cell.Value is DateTime or TimeSpan)
                {
                    throw cell.Refuse($"these {field.Key} have become {cell.Quoted}; type them again in a cell that is formatted as text");
                }

                Set(band, field.Key, cell.Text, cell);
            }
        }
    }

    /// <inheritdoc cref="FillBands"/>
    public void FillDates(JsonObject form)
    {
        var sheet = entry.Sheet;
        var dates = new DateCells(sheet.Rows.SelectMany(row => new[] { sheet.Under(From, row), sheet.Under(Until, row) }));
        var values = new JsonObject();
        Set(form, DatedSeries.From.Key, values, entry.Name);
        foreach (var row in entry.Rows)
        {
            SetValue(values, dates.Read(sheet.Under(From, row), "the date from which the value holds"), row);
            if (sheet.Under(Until, row) is not { IsEmpty: false } until)
            {
                continue;
            }

            if (row != entry.Rows[^1])
            {
                throw until.Refuse($"a value holds until the next date, so only the last row of {entry.Name.Quoted} has an end");
            }

            Set(form, DatedSeries.Until.Key, dates.Read(until, "the last day of the last value"), until);
        }
    }

    private void SetValue(JsonObject json, string key, Line row)
    {
        var cell = entry.Sheet.Under(Value, row);
        Set(json, key, unit.Read(cell, numbers, $"a value of {entry.Name.Quoted}"), cell);
    }

    private void Set(JsonObject json, string key, JsonNode value, Cell cell)
    {
        if (!json.TryAdd(key, value))
        {
            throw cell.Refuse($"{entry.Name.Quoted} has two values for {key}; keep one");
        }

        document.Locate(json.Pointer() + JsonNodes.Step(key), cell);
    }
}
