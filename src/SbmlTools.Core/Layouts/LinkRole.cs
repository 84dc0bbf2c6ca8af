namespace SbmlTools.Layouts;

/// <summary>The roles that SBML Layout gives the links of a reaction.</summary>
internal enum LinkRole : byte
{
    Undefined,
    Substrate,
    Product,
    SideSubstrate,
    SideProduct,
    Modifier,
    Activator,
    Inhibitor,
}
