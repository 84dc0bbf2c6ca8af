using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Files;
using SbmlTools.Formats;
using SbmlTools.Text;

namespace SbmlTools.Saving;

/// <summary>
/// A whole document as one text, to be carried to another process: its bytes, its origin and its notices.
/// Export-Clixml stores this text, so every version of it has to stay readable.
/// </summary>
internal static class PackedDocument
{
    private static readonly XNamespace Namespace = "urn:sbmltools:document:1";

    public static string Pack(Document document)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Fastest, leaveOpen: true))
            gzip.Write(document.Bytes, 0, document.Bytes.Length);

        var notices = document.Notices.Select(notice => new XElement(
            Namespace + "notice",
            Text("code", notice.Code),
            Text("element", notice.ElementId),
            Text("message", notice.Message)
        ));
        var root = new XElement(
            Namespace + "document",
            Text("path", document.Origin.Path),
            Text("entry", document.Origin.Entry),
            new XAttribute("derived", document.Origin.IsDerived),
            notices,
            new XElement(Namespace + "gzip", Convert.ToBase64String(compressed.ToArray()))
        );
        return root.ToString(SaveOptions.DisableFormatting);
    }

    /// <exception cref="SbmlException">The text is damaged, or is from a later version.</exception>
    public static Document Unpack(string packed, CancellationToken cancellation)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(packed), new() { XmlResolver = null });
            var root = XElement.Load(reader);
            if (root.Element(Namespace + "gzip") is not { } content)
                throw Unreadable("It was written by a later SbmlTools.", null);

            var origin = new DocumentOrigin(TextOf(root, "path"), TextOf(root, "entry"))
            {
                IsDerived = (bool?)root.Attribute("derived") ?? false,
            };
            var notices = root.Elements(Namespace + "notice").Select(notice => ReadNotice(notice, origin));
            var bytes = InputFile.Gunzip(Convert.FromBase64String(content.Value), origin.Path, cancellation);
            return DocumentReader.Read(bytes, origin, [.. notices], cancellation);
        }
        catch (Exception e) when (e is XmlException or FormatException or InvalidDataException)
        {
            throw Unreadable($"It is damaged. {e.Message}", e);
        }
    }

    private static SbmlDiagnostic ReadNotice(XElement notice, DocumentOrigin origin)
    {
        var code = Words.Parse<DiagnosticCode>(TextOf(notice, "code"))
            ?? throw Unreadable("It was written by a later SbmlTools.", null);
        return new(code, TextOf(notice, "message") ?? "", default, TextOf(notice, "element"), origin.Path);
    }

    /// <summary>
    /// File names and users' tables can hold characters that XML cannot, so texts are escaped.
    /// </summary>
    private static XAttribute? Text(string name, string? value) =>
        value is null ? null : new(name, XmlConvert.EncodeName(value));

    private static string? TextOf(XElement element, string name) =>
        element.Attribute(name) is { } attribute ? XmlConvert.DecodeName(attribute.Value) : null;

    private static SbmlException Unreadable(string cause, Exception? inner) =>
        new(SbmlError.InvalidInput, null, $"The serialised document cannot be read. {cause}", inner);
}
