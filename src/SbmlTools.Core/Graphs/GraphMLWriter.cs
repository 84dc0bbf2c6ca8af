using System.Text;
using System.Xml;
using SbmlTools.Text;

namespace SbmlTools.Graphs;

/// <summary>GraphML, under the attribute names that Cytoscape and Gephi show without being asked.</summary>
internal static class GraphMLWriter
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static readonly Column<GraphNode>[] NodeColumns =
    [
        new("name", node => node.Name),
        new("label", node => node.Name),
        new("species", node => node.Id),
        new("class", node => node.Species?.Class),
        new("compartment", node => node.Species?.Compartment),
    ];

    private static readonly Column<SbmlInteraction>[] EdgeColumns =
    [
        new("interaction", edge => edge.Effect),
        new("sign", edge => Numbers.Whole(edge.Sign), Type: "int"),
        new("reaction", edge => edge.Reaction),
        new("role", edge => edge.Role),
        new("gate", edge => edge.Gate),
    ];

    private sealed record Column<T>(string Name, Func<T, string?> ValueOf, string Type = "string");

    public static string Write(SignedNetwork network)
    {
        var text = new StringBuilder(Declaration);
        var settings = new XmlWriterSettings
        {
            Indent = true,
            NewLineChars = "\n",
            OmitXmlDeclaration = true,
        };
        using (var xml = XmlWriter.Create(text, settings))
        {
            xml.WriteStartElement("graphml", Namespace);
            WriteKeys(xml, "node", NodeColumns);
            WriteKeys(xml, "edge", EdgeColumns);
            WriteGraph(xml, network);
            xml.WriteEndElement();
        }
        return text.Append('\n').ToString();
    }

    private static void WriteKeys<T>(XmlWriter xml, string owner, Column<T>[] columns)
    {
        foreach (var column in columns)
        {
            xml.WriteStartElement("key", Namespace);
            xml.WriteAttributeString("id", column.Name);
            xml.WriteAttributeString("for", owner);
            xml.WriteAttributeString("attr.name", column.Name);
            xml.WriteAttributeString("attr.type", column.Type);
            xml.WriteEndElement();
        }
    }

    private static void WriteGraph(XmlWriter xml, SignedNetwork network)
    {
        xml.WriteStartElement("graph", Namespace);
        xml.WriteAttributeString("edgedefault", "directed");
        foreach (var node in network.Nodes)
        {
            xml.WriteStartElement("node", Namespace);
            xml.WriteAttributeString("id", Writable(node.Id));
            WriteData(xml, node, NodeColumns);
            xml.WriteEndElement();
        }
        foreach (var edge in network.Edges)
        {
            xml.WriteStartElement("edge", Namespace);
            xml.WriteAttributeString("source", Writable(edge.Source));
            xml.WriteAttributeString("target", Writable(edge.Target));
            WriteData(xml, edge, EdgeColumns);
            xml.WriteEndElement();
        }
        xml.WriteEndElement();
    }

    private static void WriteData<T>(XmlWriter xml, T item, Column<T>[] columns)
    {
        foreach (var column in columns)
        {
            if (column.ValueOf(item) is not { } value)
                continue;
            xml.WriteStartElement("data", Namespace);
            xml.WriteAttributeString("key", column.Name);
            xml.WriteString(Writable(value));
            xml.WriteEndElement();
        }
    }

    /// <summary>A decoded name may hold a control character, which XML cannot.</summary>
    private static string Writable(string text) => Words.ForXml(text, standIn: ' ');
}
