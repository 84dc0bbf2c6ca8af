using SbmlTools.Documents;
using SbmlTools.Formats;

namespace SbmlTools.Converting;

/// <summary>Stores a document's diagram in another format.</summary>
internal static class Converter
{
    /// <param name="source">The document.</param>
    /// <param name="to">The format.</param>
    /// <param name="options">The options.</param>
    /// <param name="findLayout">
    /// Gives the layout to convert when the options name none. It may have to make one.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The source itself, if it is already as the writer would write it.</returns>
    public static Document Convert(
        Document source,
        DiagramFormat to,
        SbmlConversionOptions options,
        Func<SbmlLayout> findLayout,
        CancellationToken cancellation
    )
    {
        var level = FormatTable.HolderOf(to).ChooseLevel(source, to, options.Level);
        var layout = options.Layout ?? findLayout();
        if (level == source.Level && IsAlreadyStored(layout, source, to))
            return source;

        var change = new LayoutEdit(layout, layout) { DropsOthers = options.Layout is not null };
        var rewriting = new Rewriting(source, change, to)
        {
            Level = level,
            KeepsSource = options.KeepSource,
            IsStrict = options.Strict,
        };
        return rewriting.Run(cancellation);
    }

    private static bool IsAlreadyStored(SbmlLayout layout, Document source, DiagramFormat to) =>
        layout.TypedFormat == to
        && FormatTable.TraitsOf(to).IsCurrent(layout)
        && source.Layouts.Contains(layout);
}
