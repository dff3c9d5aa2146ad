//! Fields as VTK image data (.vti), and a series of them as a ParaView collection (.pvd).

use super::fields::{self, DerivedFields};
use crate::fem::{FieldFrame, MeshLayout, Simulation};
use base64::{Engine, engine::general_purpose::STANDARD};

/// When a frame was taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    /// In seconds.
    pub time: f64,
    pub load: f64,
}

/// A run's present fields, as [`frame_vti`] writes them.
pub fn present_vti(simulation: &Simulation) -> String {
    let frame = simulation.frame();
    let row = &simulation.history()[frame.row];
    frame_vti(simulation.layout(), &frame, Moment { time: row.time, load: row.state.load })
}

/// The fields on the undeformed cube or sheet. Stresses are in GPa, and grains are numbered from 1.
pub fn frame_vti(layout: &MeshLayout, frame: &FieldFrame, moment: Moment) -> String {
    let derived = DerivedFields::new(layout, frame);
    let grains: Vec<u8> =
        layout.grains.iter().flat_map(|&grain| (u32::from(grain) + 1).to_le_bytes()).collect();
    let ([nx, ny, nz], h) = (layout.divisions(), 1.0 / layout.elements as f64);
    let extent = format!("0 {nx} 0 {ny} 0 {nz}");

    let mut xml = opening("ImageData");
    xml += &format!(
        "<ImageData WholeExtent=\"{extent}\" Origin=\"0 0 0\" Spacing=\"{h} {h} {h}\">\n\
         <FieldData>\n"
    );
    array(&mut xml, "TimeValue", "Float64", (1, 1), &moment.time.to_le_bytes());
    array(&mut xml, "load", "Float64", (1, 1), &moment.load.to_le_bytes());
    array(&mut xml, "mirrored", "UInt8", (1, 1), &[layout.mirrored.into()]);
    xml += &format!("</FieldData>\n<Piece Extent=\"{extent}\">\n<PointData Scalars=\"c\">\n");
    fractions(&mut xml, &fields::node_fractions(layout, frame));
    xml += "</PointData>\n<CellData Scalars=\"c\" Tensors=\"stress\">\n";
    fractions(&mut xml, &fields::element_fractions(layout, frame));
    let cells = (layout.grains.len(), 1);
    array(&mut xml, "dominant_variant", "UInt8", cells, &derived.dominant_variant);
    array(&mut xml, "grain", "UInt32", cells, &grains);
    floats(&mut xml, "stress", 6, frame.stress.as_flattened());
    floats(&mut xml, "pressure", 1, &derived.pressure);
    floats(&mut xml, "von_mises", 1, &derived.von_mises);
    xml + "</CellData>\n</Piece>\n</ImageData>\n</VTKFile>\n"
}

/// Lists .vti files, each by its time in seconds and its path from the collection's folder.
pub fn series_pvd(files: &[(f64, String)]) -> String {
    let mut xml = opening("Collection") + "<Collection>\n";
    for (time, path) in files {
        xml += &format!("<DataSet timestep=\"{time:?}\" part=\"0\" file=\"");
        for letter in path.chars() {
            match letter {
                '&' | '<' | '"' | '\t' | '\n' | '\r' => xml += &format!("&#{};", u32::from(letter)),
                _ => xml.push(letter),
            }
        }
        xml += "\"/>\n";
    }
    xml + "</Collection>\n</VTKFile>\n"
}

fn opening(kind: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?>\n\
         <VTKFile type=\"{kind}\" version=\"1.0\" byte_order=\"LittleEndian\" \
         header_type=\"UInt32\">\n"
    )
}

fn fractions(xml: &mut String, fractions: &[[f32; 3]]) {
    floats(xml, "c", 1, &fractions.iter().map(fields::total).collect::<Vec<_>>());
    for (variant, name) in ["c1", "c2", "c3"].into_iter().enumerate() {
        floats(xml, name, 1, &fractions.iter().map(|shares| shares[variant]).collect::<Vec<_>>());
    }
}

fn floats(xml: &mut String, name: &str, components: usize, values: &[f32]) {
    let bytes: Vec<u8> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
    array(xml, name, "Float32", (values.len() / components, components), &bytes);
}

/// VTK's inline binary form: the count of bytes and then the bytes, together in base64.
fn array(xml: &mut String, name: &str, kind: &str, shape: (usize, usize), bytes: &[u8]) {
    let (tuples, components) = shape;
    *xml += &format!(
        "<DataArray type=\"{kind}\" Name=\"{name}\" NumberOfTuples=\"{tuples}\" \
         NumberOfComponents=\"{components}\" format=\"binary\">"
    );
    STANDARD.encode_string([&(bytes.len() as u32).to_le_bytes(), bytes].concat(), xml);
    *xml += "</DataArray>\n";
}
