using System.IO.Compression;
using System.Xml.Linq;

namespace SbmlTools.Benchmarks;

/// <summary>Real maps from the corpus beside the checkout, and generated ones in their place where it is absent.</summary>
internal sealed class Inputs(string root, string scratch)
{
    public string Root => root;
    public string Scratch => scratch;

    public IEnumerable<string> LargeFiles() =>
        [
            Find("navicell_caf_cell_master", 30),
            Find("casq_map_ra_190521", 45),
            Find("escher_iJO1366_central_metabolism", 20),
            Find("iJO1366", 115),
            Find("Recon3D", 350),
        ];

    public string Find(string name, int copiesInstead)
    {
        var named = Environment.GetEnvironmentVariable("SBMLTOOLS_SHARED");
        var shared = string.IsNullOrEmpty(named) ? Path.Combine(root, "..", "shared") : named;
        var corpus = new DirectoryInfo(Path.Combine(shared, "corpus"));
        if (
            !corpus.Exists
            || corpus.EnumerateFiles(name + ".xml*", SearchOption.AllDirectories).FirstOrDefault()
                is not { } real
        )
        {
            return Generate(copiesInstead);
        }
        var path = Path.Combine(scratch, name + ".xml");
        using Stream from = real.Extension == ".gz"
                ? new GZipStream(real.OpenRead(), CompressionMode.Decompress)
                : real.OpenRead(),
            to = File.Create(path);
        from.CopyTo(to);
        return path;
    }

    /// <summary>The signalling example, repeated on a grid. One copy is about 80 KB.</summary>
    public string Generate(int copies)
    {
        var map = XElement.Load(Path.Combine(root, "examples", "maps", "egfr.xml"));
        var lists = map.Descendants()
            .Where(e =>
                e.Elements().Attributes("id").Any()
                && e.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal)
            )
            .ToList();
        lists = lists.FindAll(list => !list.Ancestors().Any(lists.Contains));
        var ids = lists
            .Elements()
            .Attributes()
            .Where(a => a.Name == "id" || a.Name == "metaid")
            .Select(a => a.Value)
            .ToHashSet();
        foreach (var (list, items) in lists.ConvertAll(list => (list, list.Elements().ToList())))
        {
            list.Add(
                Enumerable.Range(1, copies - 1).SelectMany(n => items.Select(item => Copy(item, n, ids)))
            );
        }
        var path = Path.Combine(scratch, $"generated_{copies}.xml");
        map.Save(path);
        return path;
    }

    private static XElement Copy(XElement item, int number, HashSet<string> ids)
    {
        var copy = new XElement(item);
        foreach (var element in copy.DescendantsAndSelf().ToList())
        {
            foreach (
                var attribute in element
                    .Attributes()
                    .Where(a => a.Name != "name" && ids.Contains(a.Value.TrimStart('#')))
            )
            {
                attribute.Value += $"_{number}";
            }
            if (!element.HasElements && ids.Contains(element.Value))
                element.Value += $"_{number}";
            if (element.Name.LocalName is not ("bounds" or "namePoint"))
                continue;
            element.SetAttributeValue("x", (double)element.Attribute("x") + number % 30 * 1300);
            element.SetAttributeValue("y", (double)element.Attribute("y") + number / 30 * 700);
        }
        return copy;
    }
}
