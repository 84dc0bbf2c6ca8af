using SbmlTools.Editing;
using SbmlTools.Styles;

namespace SbmlTools.Overlays;

/// <summary>How the values of a table become colours, widths and a legend.</summary>
internal abstract class ValueColoring
{
    /// <summary>One colour for each value column. Null where none of the rows has a value in it.</summary>
    public abstract List<Color?> ColorsOf(List<int> rows);

    /// <summary>For rows that have a value in the first column.</summary>
    public abstract double LineWidthOf(List<int> rows);

    public abstract void Explain(Legend legend);
}
