using System.IO.Compression;
using System.Xml.Linq;

namespace SbmlTools.Benchmarks;

/// <summary>
/// Real maps from the corpus beside the checkout, and generated ones in their place where it is absent.
/// </summary>
internal sealed class Inputs(string root, string scratch)
{
    private const int CopiesInARow = 30;
    private const int CopyWidth = 1300;
    private const int CopyHeight = 700;

    public string Root => root;
    public string Scratch => scratch;

    public IEnumerable<string> LargeFiles() =>
        [
            Find("navicell_caf_cell_master", copiesInstead: 30),
            Find("casq_map_ra_190521", copiesInstead: 45),
            Find("escher_iJO1366_central_metabolism", copiesInstead: 20),
            Find("iJO1366", copiesInstead: 115),
            Find("Recon3D", copiesInstead: 350),
        ];

    /// <summary>An uncompressed copy of a file of the corpus, or else a generated map.</summary>
    public string Find(string name, int copiesInstead)
    {
        var real = FindInCorpus(name);
        if (real is null)
            return Generate(copiesInstead);

        var path = Path.Combine(scratch, name + ".xml");
        using var source = OpenUncompressed(real);
        using var copy = File.Create(path);
        source.CopyTo(copy);
        return path;
    }

    /// <summary>The signalling example, repeated on a grid. One copy is about 80 KB.</summary>
    public string Generate(int copies)
    {
        var map = XElement.Load(Path.Combine(root, "examples", "maps", "egfr.xml"));
        var lists = OutermostLists(map);
        var idAttributes = lists.Elements().Attributes().Where(a => a.Name == "id" || a.Name == "metaid");
        var ids = idAttributes.Select(a => a.Value).ToHashSet();
        foreach (var list in lists)
        {
            var originals = list.Elements().ToList();
            for (var number = 1; number < copies; number++)
                list.Add(originals.Select(item => Copy(item, number, ids)));
        }
        var path = Path.Combine(scratch, $"generated_{copies}.xml");
        map.Save(path);
        return path;
    }

    private FileInfo FindInCorpus(string name)
    {
        var named = Environment.GetEnvironmentVariable("SBMLTOOLS_SHARED");
        var shared = string.IsNullOrEmpty(named) ? Path.Combine(root, "..", "shared") : named;
        var corpus = new DirectoryInfo(Path.Combine(shared, "corpus"));
        if (!corpus.Exists)
            return null;
        return corpus.EnumerateFiles(name + ".xml*", SearchOption.AllDirectories).FirstOrDefault();
    }

    private static Stream OpenUncompressed(FileInfo file)
    {
        var stream = file.OpenRead();
        return file.Extension == ".gz" ? new GZipStream(stream, CompressionMode.Decompress) : stream;
    }

    /// <summary>The lists whose items have ids, but for those that lie inside another such list.</summary>
    private static List<XElement> OutermostLists(XElement map)
    {
        var lists = map.Descendants()
            .Where(e => e.Name.LocalName.StartsWith("listOf", StringComparison.Ordinal))
            .Where(list => list.Elements().Attributes("id").Any())
            .ToList();
        return lists.FindAll(list => !list.Ancestors().Any(lists.Contains));
    }

    private static XElement Copy(XElement item, int number, HashSet<string> ids)
    {
        var copy = new XElement(item);
        foreach (var element in copy.DescendantsAndSelf().ToList())
        {
            AddSuffixToIds(element, $"_{number}", ids);
            if (element.Name.LocalName is "bounds" or "namePoint")
                MoveToCell(element, number);
        }
        return copy;
    }

    /// <summary>Renames the element's own id, and its references to others.</summary>
    private static void AddSuffixToIds(XElement element, string suffix, HashSet<string> ids)
    {
        foreach (var attribute in element.Attributes())
        {
            if (attribute.Name != "name" && ids.Contains(attribute.Value.TrimStart('#')))
                attribute.Value += suffix;
        }
        if (!element.HasElements && ids.Contains(element.Value))
            element.Value += suffix;
    }

    private static void MoveToCell(XElement place, int number)
    {
        var column = number % CopiesInARow;
        var row = number / CopiesInARow;
        place.SetAttributeValue("x", (double)place.Attribute("x") + column * CopyWidth);
        place.SetAttributeValue("y", (double)place.Attribute("y") + row * CopyHeight);
    }
}
