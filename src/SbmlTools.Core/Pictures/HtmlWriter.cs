using System.Text;
using System.Text.RegularExpressions;
using SbmlTools.Compatibility;
using SbmlTools.Scenes;

namespace SbmlTools.Pictures;

/// <summary>One map of a page, with the facts about each model element in it.</summary>
internal sealed record PageMap(string Name, Scene Scene, IEnumerable<PageEntry> Entries);

internal sealed record PageEntry(
    string Id,
    string Name,
    string Kind,
    IEnumerable<(string Name, string? Value)> Facts,
    IEnumerable<(string Text, string Address)> Links,
    IEnumerable<(string Id, string Relation)> Neighbours
);

/// <summary>Writes one page that needs nothing else. Its policy lets it run its own script, and fetch nothing.</summary>
internal static class HtmlWriter
{
    public static string Write(string title, IReadOnlyList<PageMap> maps)
    {
        var script = Resource("viewer.js");
        var parts = new Dictionary<string, string>
        {
            ["title"] = Escaped(title),
            ["hash"] = Convert.ToBase64String(Runtime.Sha256(Encoding.UTF8.GetBytes(script))),
            ["style"] = Resource("viewer.css"),
            ["script"] = script,
            ["maps"] = string.Concat(
                maps.Select(map =>
                    $"<template data-name=\"{Escaped(map.Name)}\">{SvgWriter.Write(map.Scene, isFile: false)}</template>\n"
                )
            ),
            ["entries"] = Json(
                maps.SelectMany(map => map.Entries).GroupBy(entry => entry.Id).Select(same => same.First())
            ),
        };
        // In one pass, so that nothing in a model is ever taken for a placeholder.
        return Regex.Replace(Resource("page.html"), @"\{\{(\w+)\}\}", match => parts[match.Groups[1].Value]);
    }

    private static string Escaped(string text)
    {
        using var markup = new Utf8Text();
        return markup.AppendEscaped(text).ToString();
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    private static string Json(IEnumerable<PageEntry> entries) =>
        List(
            entries.Select(e =>
                $"{{\"id\":{Quote(e.Id)},\"name\":{Quote(e.Name)},\"kind\":{Quote(e.Kind)},\"facts\":{Pairs(e.Facts.Where(f => f.Value is { Length: > 0 })!)},\"links\":{Pairs(e.Links)},\"neighbours\":{Pairs(e.Neighbours)}}}\n"
            )
        );

    private static string Pairs(IEnumerable<(string, string)> pairs) =>
        List(pairs.Select(pair => List([Quote(pair.Item1), Quote(pair.Item2)])));

    private static string List(IEnumerable<string> items) => $"[{string.Join(",", items)}]";

    /// <summary>A JSON string with nothing in it that HTML could take for the end of its element.</summary>
    private static string Quote(string text)
    {
        var json = new StringBuilder("\"");
        foreach (var c in text)
        {
            _ = c is < ' ' or '"' or '\\' or '<' or '>' or '&'
                ? json.Append("\\u")
                    .Append(((int)c).ToString("x4", System.Globalization.CultureInfo.InvariantCulture))
                : json.Append(c);
        }
        return json.Append('"').ToString();
    }
}
