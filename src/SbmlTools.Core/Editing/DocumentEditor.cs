using SbmlTools.Converting;
using SbmlTools.Documents;
using SbmlTools.Formats;

namespace SbmlTools.Editing;

/// <summary>Applies what a tool has made to a document, and gives the new document.</summary>
internal static class DocumentEditor
{
    /// <summary>
    /// A changed layout may have any look, so it is stored in the format that can hold any.
    /// </summary>
    public static Document Apply(Document source, LayoutEdit edit, CancellationToken cancellation)
    {
        var target = FormatTable.ForEdits;

        // Without a diagram to store, there is no reason to leave the source's level.
        var level = source.Level;
        if (edit.Replacement is not null)
            level = FormatTable.HolderOf(target).ChooseLevel(source, target, wanted: null);

        return new Rewriting(source, edit, target) { Level = level }.Run(cancellation);
    }
}
