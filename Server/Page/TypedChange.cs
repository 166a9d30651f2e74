using PvcPlan.Cases;
using PvcPlan.Tables.Cases;
using PvcPlan.Tables.Reading;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Server.Page;

/// <summary>Reads the page's form as a row of a table of cases.</summary>
internal static class TypedChange
{
    // The page writes its numbers with a decimal point, as a comma-separated table does.
    private static readonly Origin Form = new(File: "", Separator: ',');

    /// <param name="boxes">What is typed under each of <see cref="CaseColumns.All"/>.</param>
    /// <exception cref="InputException">It cannot be read, or names no item or field.</exception>
    public static WhatIfCase Read(Dictionary<string, string?> boxes, PlantEditor editor, Action<string> notice)
    {
        if (boxes.Values.Any(text => text?.Length > PageLimits.TextLength))
        {
            throw new InputException("", "", Say($"A box holds {PageLimits.TextLength} characters at most."));
        }

        var cells = new ChangeCells(editor, [Under(CaseColumns.Value)], [Under(CaseColumns.From), Under(CaseColumns.To)], new(notice));
        var change = cells.Read(Under);
        return new(Under(CaseColumns.Case) is { IsEmpty: false } name ? name.Text : CaseColumns.Describe(change), [change]);

        Cell Under(string column) => new(Form, 0, 0, Labels.Trim(boxes.GetValueOrDefault(column) ?? "") is [_, ..] text ? text : null);
    }
}
