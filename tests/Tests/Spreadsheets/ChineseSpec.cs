using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tests.Spreadsheets;

/// <summary>Plants as Chinese workbooks.</summary>
public abstract class ChineseSpec : WorkbookSpec
{
    /// <summary>A plant that uses every sheet, and gives its names as @1@ to @6@.</summary>
    protected const string DatedPlant = """
        { "format": 1, "name": "@1@", "currency": "CNY",
          "periods": { "start": "2027-01-04", "steps": [{ "every": 12, "count": 2 }, { "every": "day", "count": 2 }] },
          "sectors": [
            { "kind": "polymerization", "name": "@2@", "staggered": true,
              "grades": [{ "name": "@3@", "shortagePenalty": 9, "demand": { "orders": { "2027-01-05": 30 } } }],
              "reactors": [{ "name": "@4@", "charge": 30, "cycleHours": 6, "conversion": { "@3@": 0.98 }, "inProgress": "@3@" }] },
            { "kind": "electrolysis", "hclPerChlorine": 1.028,
              "materials": [{ "name": "@5@", "perTonne": 1.6, "price": { "from": { "2027-01-04": 80, "2027-01-06": 90 } } }],
              "cells": [{ "name": "@6@", "minRate": 1, "maxRate": [3, 2, 3, 3], "kwhPerTonne": { "points": [[1, 2400], [3, 2300]] },
                "initiallyOn": false, "uses": { "@5@": 0.1 }, "outages": [{ "from": "2027-01-05", "to": "2027-01-05" }],
                "mustRun": [{ "from": "2027-01-06", "to": "2027-01-06" }] }] },
            { "kind": "utility", "grid": { "price": { "bands": [{ "value": 900, "hours": "8-11" }], "otherwise": 400 } } },
            { "kind": "kilns", "fuel": "@1@" } ] }
        """;

    private protected static IReadOnlyList<DraftSheet> Draft(JsonObject plant, Language language = Language.Chinese) =>
        WorkbookDraft.Of(new(plant, new("plant.json"), SectorKinds.Format), language);

    protected string InChinese(JsonObject plant, Action<XLWorkbook>? edit = null)
    {
        var path = Folder.PathOf("chinese.xlsx");
        Files.AtomicFiles.Write(path, stream => WorkbookWriter.Write(stream, Draft(plant)));
        if (edit is not null)
        {
            using var book = new XLWorkbook(path);
            edit(book);
            book.Save();
        }

        return path;
    }

    /// <summary>The tiny plant, after entries such as <c>D2=8</c> were typed on one sheet.</summary>
    protected string TypedInChinese(string sheet, params string[] entries) => InChinese(TinyPlant(), book =>
    {
        foreach (var entry in entries.Select(entry => entry.Split('=', 2)))
        {
            book.Worksheet(sheet).Cell(entry[0]).Value = entry[1];
        }
    });
}
