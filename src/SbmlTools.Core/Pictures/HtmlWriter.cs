using System.Text;
using System.Text.RegularExpressions;
using SbmlTools.Compatibility;

namespace SbmlTools.Pictures;

/// <summary>
/// Writes one page that needs nothing else. Its policy lets it run its own script, and fetch nothing.
/// </summary>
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
            ["maps"] = string.Concat(maps.Select(Template)),
            ["entries"] = PageJson.Write(DistinctEntries(maps)),
        };

        // In one pass, so that nothing in a model is ever taken for a placeholder.
        return Regex.Replace(Resource("page.html"), @"\{\{(\w+)\}\}", match => parts[match.Groups[1].Value]);
    }

    private static string Template(PageMap map)
    {
        var svg = SvgWriter.Write(map.Scene, isFile: false);
        return $"<template data-name=\"{Escaped(map.Name)}\">{svg}</template>\n";
    }

    private static IEnumerable<PageEntry> DistinctEntries(IReadOnlyList<PageMap> maps) =>
        maps.SelectMany(map => map.Entries).GroupBy(entry => entry.Id).Select(same => same.First());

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
}
