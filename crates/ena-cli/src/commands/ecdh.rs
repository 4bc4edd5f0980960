//! `ena ecdh`.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use ena_scalarmul::p384::KeyFileError;
use ena_scalarmul::{MAX_KEY_FILE_BYTES, p384, p521};
use zeroize::Zeroizing;

use crate::answer::Answer;

#[derive(clap::Args)]
#[command(
    after_help = r#"A key is PEM, DER, a JWK, base64, hexadecimal or raw. The public key tells the curve.
It may be in a certificate, of which nothing is verified.

Example:
  openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384 -out alice.pem
  openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-384 | openssl pkey -pubout -out bob.pub
  ena ecdh alice.pem bob.pub"#
)]
pub struct Ecdh {
    /// The file of your secret key, or - for standard input
    secret: PathBuf,
    /// The file of the other side's public key, or - for standard input
    public: PathBuf,
    /// Write the bytes themselves, as openssl does, and not their hexadecimal digits
    #[arg(long, conflicts_with = "json")]
    raw: bool,
}

impl Ecdh {
    pub fn run(&self) -> Result<Answer> {
        ensure!(
            !(is_standard_input(&self.secret) && is_standard_input(&self.public)),
            "only one key can come from standard input"
        );
        // The name is left out, in case it is the secret itself.
        let secret = read(&self.secret).context("SECRET: cannot read the file")?;
        let public = read(&self.public)
            .with_context(|| format!("PUBLIC: cannot read {}", self.public.display()))?;
        let secret = match (p384::read_public(&public), p521::read_public(&public)) {
            (Ok(public), _) => {
                let secret = p384::read_secret(&secret).context("SECRET")?;
                p384::diffie_hellman(secret.as_ref(), &public.to_uncompressed())?
            }
            (_, Ok(public)) => {
                let secret = p521::read_secret(&secret).context("SECRET")?;
                p521::diffie_hellman(secret.as_ref(), &public.to_uncompressed())?
            }
            (Err(first), Err(second)) => return Err(cause(first, second).context("PUBLIC")),
        };
        Ok(Answer::Secret {
            secret,
            raw: self.raw,
        })
    }
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Reads one byte past the limit at most, into a buffer that never moves.
fn read(path: &Path) -> io::Result<Zeroizing<Vec<u8>>> {
    let limit = MAX_KEY_FILE_BYTES + 1;
    let mut bytes = Zeroizing::new(Vec::with_capacity(2 * limit));
    let source: Box<dyn Read> = match is_standard_input(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    };
    source.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Of the two curves' errors, that of the curve which the key is meant for.
fn cause(on_p384: KeyFileError, on_p521: KeyFileError) -> anyhow::Error {
    use KeyFileError::{Length, OtherCurve};
    match (on_p384, on_p521) {
        (OtherCurve { found, .. }, OtherCurve { .. }) => {
            let found = found.unwrap_or("another curve or algorithm");
            anyhow!("the key is for {found}, not for the curve P-384 or P-521")
        }
        (Length { found, .. }, Length { .. }) => anyhow!(
            "not a key file, and the wrong length for a bare key: \
             expected 49, 96 or 97 bytes on P-384, and 67, 132 or 133 on P-521, found {found}"
        ),
        (OtherCurve { .. } | Length { .. }, error) | (error, _) => error.into(),
    }
}
