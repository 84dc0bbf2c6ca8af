using System.Management.Automation;
using System.Runtime.CompilerServices;
using SbmlTools.Saving;

namespace SbmlTools.Commands;

/// <summary>
/// Carries documents and layouts through jobs, remoting and Export-Clixml, which keep only properties.
/// SbmlTools.Types.ps1xml gives both types hidden properties with their content, and names this class to read
/// those back.
/// </summary>
public sealed class SerializedDocuments : PSTypeConverter
{
    private const string ContentProperty = "SbmlToolsContent";
    private const string LayoutProperty = "SbmlToolsLayout";

    private const int NoLayout = -1;

    private static readonly ConditionalWeakTable<SbmlDocument, string> Packed = new();

    /// <summary>
    /// Each layout brings its document along, and those of one document arrive one after another.
    /// </summary>
    private static readonly WeakReference LastUnpacked = new(null);

    /// <summary>The content of a document, or of the document that holds a layout.</summary>
    public static string? GetContent(PSObject item)
    {
        var document = item.BaseObject is SbmlLayout layout
            ? SbmlDocument.FindHolder(layout)
            : item.BaseObject as SbmlDocument;
        return document is null
            ? null
            : Packed.GetValue(document, static whole => PackedDocument.Pack(whole.Core));
    }

    /// <summary>The place of a layout among its document's. Ids need not be distinct.</summary>
    public static int GetLayoutIndex(PSObject item)
    {
        if (item.BaseObject is not SbmlLayout layout || SbmlDocument.FindHolder(layout) is not { } holder)
            return NoLayout;
        return holder.Layouts.ToList().IndexOf(layout);
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        Opener(sourceValue) is not null;

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    )
    {
        var open = Opener(sourceValue) ?? throw new InvalidCastException();
        using var workers = new Workers(1);
        var input = workers.Run(() => open(CancellationToken.None)).GetAwaiter().GetResult();
        var revived = input.Layout ?? (object)input.Document;
        CopyAddedProperties(sourceValue, revived);
        return revived;
    }

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>
    /// What reads a deserialised object back, on any thread. Null if the object has no content.
    /// </summary>
    internal static Func<CancellationToken, CommandInput>? Opener(PSObject item)
    {
        if (item.Properties[ContentProperty]?.Value is not string content)
            return null;
        var layoutIndex = item.Properties[LayoutProperty]?.Value as int? ?? NoLayout;
        return cancellation =>
        {
            var document = Unpack(content, cancellation);

            // A document comes after its layouts, and is not shared further: each may have its own added
            // properties.
            if (layoutIndex < 0)
                LastUnpacked.Target = null;
            return new(document, document.Layouts.ElementAtOrDefault(layoutIndex));
        };
    }

    /// <summary>Keeps what Add-Member gave the object before it was serialised.</summary>
    private static void CopyAddedProperties(PSObject serialized, object revived)
    {
        var properties = PSObject.AsPSObject(revived).Properties;
        foreach (var property in serialized.Properties.Where(p => properties[p.Name] is null))
            properties.Add(new PSNoteProperty(property.Name, property.Value));
    }

    private static SbmlDocument Unpack(string content, CancellationToken cancellation)
    {
        var last = LastUnpacked.Target as SbmlDocument;
        if (last is not null && Packed.TryGetValue(last, out var lastContent) && lastContent == content)
            return last;

        var document = new SbmlDocument(PackedDocument.Unpack(content, cancellation));
        Packed.Add(document, content);
        LastUnpacked.Target = document;
        return document;
    }
}
