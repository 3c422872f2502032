/** Installed on a runner that lacks the tool. */
export const DEFAULT_VERSIONS = { ninja: '1.13.2', ccache: '4.14.1' };

/**
 * SHA-256 by tool, version and archive. Ninja and ccache publish none, and GitHub has a digest only for
 * files uploaded since June 2025. Each of these agrees between at least two unrelated projects that pin it.
 */
export const PINS: Record<string, Record<string, Record<string, string>>> = {
  ninja: {
    '1.11.1': {
      'ninja-linux.zip': 'b901ba96e486dce377f9a070ed4ef3f79deb45f4ffe2938f8e7ddc69cfb3df77',
      'ninja-mac.zip': '482ecb23c59ae3d4f158029112de172dd96bb0e97549c4b1ca32d8fad11f873e',
      'ninja-win.zip': '524b344a1a9a55005eaf868d991e090ab8ce07fa109f1820d40e74642e289abc',
    },
    '1.12.1': {
      'ninja-linux.zip': '6f98805688d19672bd699fbbfa2c2cf0fc054ac3df1f0e6a47664d963d530255',
      'ninja-linux-aarch64.zip': '5c25c6570b0155e95fce5918cb95f1ad9870df5768653afe128db822301a05a1',
      'ninja-mac.zip': '89a287444b5b3e98f88a945afa50ce937b8ffd1dcc59c555ad9b1baf855298c9',
      'ninja-win.zip': 'f550fec705b6d6ff58f2db3c374c2277a37691678d6aba463adcbb129108467a',
      'ninja-winarm64.zip': '79c96a50e0deafec212cfa85aa57c6b74003f52d9d1673ddcd1eab1c958c5900',
    },
    '1.13.2': {
      'ninja-linux.zip': '5749cbc4e668273514150a80e387a957f933c6ed3f5f11e03fb30955e2bbead6',
      'ninja-linux-aarch64.zip': 'fd2cacc8050a7f12a16a2e48f9e06fca5c14fc4c2bee2babb67b58be17a607fc',
      'ninja-mac.zip': 'c99048673aa765960a99cf10c6ddb9f1fad506099ff0a0e137ad8960a88f321b',
      'ninja-win.zip': '07fc8261b42b20e71d1720b39068c2e14ffcee6396b76fb7a795fb460b78dc65',
      'ninja-winarm64.zip': 'e52f0bdef9dfb1003229dbd6508a508c4073fd017247002adc66e5e806cb0391',
    },
  },
  ccache: {
    '4.10.2': {
      'ccache-4.10.2-linux-x86_64.tar.xz': '80cab87bd510eca796467aee8e663c398239e0df1c4800a0b5dff11dca0b4f18',
      'ccache-4.10.2-darwin.tar.gz': 'd90514fff15943a8607e84e3f42d45f823915a92f99984f3fc88202f6295d1e8',
    },
    '4.11.3': {
      'ccache-4.11.3-linux-x86_64.tar.xz': '7766991b91b3a5a177ab33fa043fe09e72c68586d5a86d20a563a05b74f119c0',
    },
    '4.14.1': {
      'ccache-4.14.1-linux-x86_64-musl-static.tar.gz':
        '8f684cf82a7acd2f1daddbefcda505c499afe8245cfbfe78f751ce389cd6df52',
      'ccache-4.14.1-linux-aarch64-musl-static.tar.gz':
        'dd0b8516cd796aa4a260c543441653cc12bfa7ac34864970c068fc4ff04932fb',
      'ccache-4.14.1-darwin.tar.gz': 'c279fa81e2e806b4d9e64d4a06cb569a84ef54151feef796e5d4f4e95a464563',
      'ccache-4.14.1-windows-x86_64.zip': '6219f3865ca59aec41ee4b678df171d5d35855ecb2b6dbbbd20690b3a68af7b4',
    },
  },
};
