//! ena reads the keys that openssl and Node write, and they read ena's.

use std::fs;
use std::process::Command;

use ena_scalarmul::{KeyFileError, p384};
use tempfile::TempDir;

/// A folder to run them in.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn run<'a>(&self, program: &str, arguments: impl IntoIterator<Item = &'a str>) -> Vec<u8> {
        let mut command = Command::new(program);
        let output = command.args(arguments).current_dir(&self.0).output();
        let output =
            output.unwrap_or_else(|error| panic!("{program}: {error}; `. .ci/setup` installs it"));
        assert!(
            output.status.success(),
            "{command:?}: {}",
            output.stderr.escape_ascii()
        );
        output.stdout
    }

    fn openssl(&self, arguments: &str) -> Vec<u8> {
        self.run("openssl", arguments.split(' '))
    }

    /// What a script prints, line by line, where `put` prints a file in hexadecimal.
    fn node(&self, script: &str) -> Vec<Vec<u8>> {
        let prelude = "const crypto = require('crypto'), read = require('fs').readFileSync;
            const put = file => console.log(Buffer.from(file).toString('hex'));";
        let output = self.run("node", ["-e", &format!("{prelude}{script}")]);
        let lines = str::from_utf8(&output).unwrap().lines();
        lines.map(|line| hex::decode(line).unwrap()).collect()
    }

    fn write(&self, name: &str, file: &[u8]) {
        fs::write(self.0.path().join(name), file).unwrap();
    }
}

/// Each of these writes the secret of a.pem.
const SECRETS: [&str; 10] = [
    "pkey -in a.pem",
    "pkey -in a.pem -text",
    "pkcs8 -topk8 -nocrypt -in a.pem -outform DER",
    "ec -in a.pem",
    "ec -in a.pem -outform DER",
    "ec -in a.pem -no_public",
    "ec -in a.pem -conv_form compressed",
    "ec -in a.pem -conv_form hybrid",
    "base64 -in a.der",
    "base64 -A -in a.der",
];

/// Each of these writes the public key of b.pem.
const PUBLICS: [&str; 5] = [
    "pkey -in b.pem -pubout",
    "pkey -in b.pem -pubout -text_pub",
    "pkey -in b.pem -pubout -outform DER",
    "ec -in b.pem -pubout -conv_form compressed",
    "ec -in b.pem -pubout -conv_form hybrid -outform DER",
];

const NODE_SECRETS: &str = "const key = crypto.createPrivateKey(read('a.pem'));
    for (const type of ['sec1', 'pkcs8']) for (const format of ['pem', 'der']) put(key.export({type, format}));
    const jwk = key.export({format: 'jwk'}), ecdh = crypto.createECDH(key.asymmetricKeyDetails.namedCurve);
    ecdh.setPrivateKey(jwk.d, 'base64url');
    put(JSON.stringify(jwk, null, 2));
    for (const encoding of [undefined, 'hex', 'base64']) put(ecdh.getPrivateKey(encoding));";

const NODE_PUBLICS: &str = "const key = crypto.createPublicKey(read('b.pem'));
    for (const format of ['pem', 'der']) put(key.export({type: 'spki', format}));
    put(JSON.stringify(key.export({format: 'jwk'})));
    const ecdh = crypto.createECDH(key.asymmetricKeyDetails.namedCurve);
    ecdh.setPrivateKey(crypto.createPrivateKey(read('b.pem')).export({format: 'jwk'}).d, 'base64url');
    for (const form of ['compressed', 'uncompressed', 'hybrid'])
        for (const encoding of [undefined, 'hex', 'base64']) put(ecdh.getPublicKey(encoding, form));";

const NODE_AGREES: &str = "for (const format of ['pem', 'der', 'jwk']) {
        const file = name => format == 'jwk' ? JSON.parse(read(name + '.jwk')) : read(name + '.' + format);
        put(crypto.diffieHellman({
            privateKey: crypto.createPrivateKey({key: file('secret'), format, type: 'pkcs8'}),
            publicKey: crypto.createPublicKey({key: file('public'), format, type: 'spki'}),
        }));
    }";

macro_rules! exchange {
    ($curve:ident, $name:literal) => {
        #[test]
        fn $curve() {
            use ena_scalarmul::$curve::*;

            let folder = Folder::new();
            let generate =
                |form| folder.openssl(&format!("ecparam -name {} -genkey -outform {form}", $name));
            let with_parameters = generate("PEM");
            folder.write("a.pem", &with_parameters);
            folder.write("b.pem", &generate("PEM"));
            folder.write("a.der", &folder.openssl("pkey -in a.pem -outform DER"));
            folder.write("b.pub", &folder.openssl(PUBLICS[0]));
            let shared = folder.openssl("pkeyutl -derive -inkey a.pem -peerkey b.pub");
            assert!(read_secret(&generate("DER")).is_ok());

            let files = |commands: &[&str], script| {
                let by_openssl = commands.iter().map(|command| folder.openssl(command));
                Vec::from_iter(by_openssl.chain(folder.node(script)))
            };
            let (mut secrets, publics) =
                (files(&SECRETS, NODE_SECRETS), files(&PUBLICS, NODE_PUBLICS));
            secrets.push(with_parameters);
            assert_eq!((secrets.len(), publics.len()), (19, 17));
            for (secret, public) in secrets.iter().zip(publics.iter().cycle()) {
                let shown = format!("{}\n{}", secret.escape_ascii(), public.escape_ascii());
                let (secret, public) = (
                    read_secret(secret).expect(&shown),
                    read_public(public).expect(&shown),
                );
                let ours = diffie_hellman(secret.as_ref(), &public.to_uncompressed());
                assert_eq!(ours.unwrap().as_ref(), shared, "{shown}");
            }

            let (secret, public) = (
                read_secret(&secrets[0]).unwrap(),
                read_public(&publics[0]).unwrap(),
            );
            for (format, ending) in [
                (KeyFormat::Pem, "pem"),
                (KeyFormat::Der, "der"),
                (KeyFormat::Jwk, "jwk"),
            ] {
                folder.write(
                    &format!("secret.{ending}"),
                    &write_secret(secret.as_ref(), format).unwrap(),
                );
                folder.write(
                    &format!("public.{ending}"),
                    &write_public(&public, format).unwrap(),
                );
            }
            for form in ["pem", "der"] {
                let keys = format!(
                    "-inkey secret.{form} -keyform {form} -peerkey public.{form} -peerform {form}"
                );
                assert_eq!(folder.openssl(&format!("pkeyutl -derive {keys}")), shared);
            }
            assert_eq!(folder.node(NODE_AGREES), [&shared[..]; 3]);
            assert_eq!(
                *write_secret(secret.as_ref(), KeyFormat::Pem).unwrap(),
                secrets[0]
            );
            assert_eq!(write_public(&public, KeyFormat::Pem).unwrap(), publics[0]);
        }
    };
}

exchange!(p384, "secp384r1");
exchange!(p521, "secp521r1");

#[test]
fn what_else_openssl_writes_is_named() {
    let folder = Folder::new();
    folder.write("a.pem", &folder.openssl("ecparam -name secp384r1 -genkey"));
    let refusal = |command: &str| p384::read_secret(&folder.openssl(command)).expect_err(command);
    for form in ["PEM", "DER"] {
        for (command, cause) in [
            ("pkcs8 -topk8 -in a.pem -passout pass:word", "is encrypted"),
            ("pkey -in a.pem -pubout", "found a public key"),
            (
                "ec -in a.pem -param_enc explicit",
                "explicit curve parameters",
            ),
            (
                "ec -in a.pem -pubout -param_enc explicit",
                "explicit curve parameters",
            ),
            ("req -x509 -key a.pem -subj /CN=ena", "a certificate"),
            ("ecparam -name prime256v1 -genkey", "is for P-256"),
            (
                "ecparam -name brainpoolP384r1 -genkey",
                "is for brainpoolP384r1",
            ),
            (
                "ecparam -name brainpoolP384t1 -genkey -noout",
                "another curve",
            ),
            // In DER it has 48 bytes, as a bare secret does.
            ("genpkey -algorithm X25519", "is for X25519"),
            (
                "genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:512",
                "is for RSA",
            ),
        ] {
            let message = refusal(&format!("{command} -outform {form}")).to_string();
            assert!(message.contains(cause), "{command}, {form}: {message}");
        }
    }
    assert_eq!(
        refusal("ec -in a.pem -aes128 -passout pass:word"),
        KeyFileError::Encrypted
    );
    let store = refusal("pkcs12 -export -nocerts -inkey a.pem -passout pass:word");
    assert!(store.to_string().contains("PKCS#12"));
}

/// A folder with the secret a.pem, and that secret.
fn with_secret() -> (Folder, ena_scalarmul::SecretKey) {
    let folder = Folder::new();
    let file = folder.openssl("ecparam -name secp384r1 -genkey -noout");
    folder.write("a.pem", &file);
    (folder, p384::read_secret(&file).unwrap())
}

#[test]
fn a_certificate_gives_its_key() {
    let (folder, secret) = with_secret();
    folder.write("b.pem", &folder.openssl("ecparam -name secp384r1 -genkey"));
    folder.write("a.csr", &folder.openssl("req -new -key a.pem -subj /CN=a"));
    let issuer = folder.openssl("req -x509 -key b.pem -subj /CN=b");
    folder.write("b.crt", &issuer);
    let issued = folder.openssl("x509 -req -in a.csr -CA b.crt -CAkey b.pem -set_serial 1");
    for file in [
        folder.openssl("req -x509 -key a.pem -subj /CN=a -outform DER"),
        folder.openssl("req -x509 -key a.pem -subj /CN=a -text"),
        [folder.openssl("pkey -in a.pem"), issued.clone()].concat(),
        [issued, issuer].concat(),
    ] {
        let expected = p384::public_key(secret.as_ref()).unwrap();
        assert_eq!(p384::read_public(&file), Ok(expected));
    }
}

/// Runs the command that each refusal advises, until the file is read.
fn by_advice<T>(folder: &Folder, making: &str, read: fn(&[u8]) -> Result<T, KeyFileError>) -> T {
    let shell = |line: &str| folder.run("sh", ["-c", line]);
    let mut file = shell(making);
    assert!(read(&file).is_err(), "{making}");
    for _ in 0..2 {
        let Err(error) = read(&file) else { break };
        let message = error.to_string();
        let advice = message.split('`').nth(1).expect(&message);
        // These options only answer what the command would ask.
        let answers = match advice {
            _ if message.contains("in place") => "-N '' >&2 && cat FILE",
            _ if message.contains("encrypted") => "-passin pass:word",
            _ => "",
        };
        folder.write("FILE", &file);
        file = shell(&format!("chmod 600 FILE && {advice} {answers}"));
    }
    read(&file).expect(making)
}

#[test]
fn every_advised_command_leads_to_the_key() {
    let (folder, secret) = with_secret();
    let public = p384::public_key(secret.as_ref()).unwrap();
    folder.openssl("ec -in a.pem -param_enc explicit -out explicit.pem");
    folder.openssl("req -x509 -key a.pem -subj /CN=a -out a.crt");
    folder.run(
        "sh",
        ["-c", "chmod 600 a.pem && ssh-keygen -y -f a.pem >a.pub"],
    );
    let in_both_forms = |commands: &[&str]| {
        let forms =
            |command| ["PEM", "DER"].map(|form| format!("openssl {command} -outform {form}"));
        Vec::from_iter(commands.iter().flat_map(forms))
    };
    let store = "openssl pkcs12 -export -in a.crt -inkey a.pem -passout pass:word";

    let secrets = in_both_forms(&[
        "ec -in explicit.pem",
        "pkcs8 -topk8 -nocrypt -in explicit.pem",
        "pkcs8 -topk8 -in a.pem -passout pass:word",
    ]);
    for making in secrets.iter().map(String::as_str).chain([
        store,
        "openssl ec -in a.pem -aes128 -passout pass:word",
        "cp a.pem ssh && ssh-keygen -p -N '' -f ssh >&2 && cat ssh",
    ]) {
        assert_eq!(by_advice(&folder, making, p384::read_secret), secret);
    }
    let publics = in_both_forms(&[
        "ec -in explicit.pem -pubout",
        "req -new -key a.pem -subj /CN=a",
        "req -x509 -key explicit.pem -subj /CN=a",
    ]);
    for making in
        (publics.iter().map(String::as_str)).chain([store, "cat a.pub", "ssh-keygen -e -f a.pub"])
    {
        assert_eq!(by_advice(&folder, making, p384::read_public), public);
    }
}
